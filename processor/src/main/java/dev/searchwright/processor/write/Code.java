package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A piece of Java source, in which classes are not yet spelt and lines not yet broken. It takes the
 * place of JavaPoet's specs, whose printing was a sixth of a whole compilation. A format can hold:
 *
 * <ul>
 *   <li>{@code $T} for a type, {@code $S} for a string in quotes, and {@code $L} for other code or
 *       any value's text;
 *   <li>{@code $W} for a space and {@code $Z} for nothing, where a long line may break;
 *   <li><code>$&gt;</code> and <code>$&lt;</code> to indent the next lines by one step more or
 *       less.
 * </ul>
 */
final class Code {
  sealed interface Part {}

  record Text(String text) implements Part {}

  record Reference(ClassName type) implements Part {}

  record Variable(String name) implements Part {}

  enum Mark implements Part {
    NEW_LINE,
    SPACE_OR_BREAK,
    NOTHING_OR_BREAK,
    INDENT,
    OUTDENT
  }

  private final List<Part> parts = new ArrayList<>();

  static Code of(String format, @Nullable Object... arguments) {
    return new Code().add(format, arguments);
  }

  /** The code for each of some items, with a format between them. */
  static <T> Code join(List<T> items, String separator, Function<T, Code> code) {
    Code joined = new Code();
    for (int i = 0; i < items.size(); i++) {
      joined.add(i == 0 ? "" : separator).add(code.apply(items.get(i)));
    }
    return joined;
  }

  static Code join(List<Code> pieces, String separator) {
    return join(pieces, separator, piece -> piece);
  }

  Code add(Code more) {
    parts.addAll(more.parts);
    return this;
  }

  Code add(String format, @Nullable Object... arguments) {
    int start = 0;
    int used = 0;
    for (int i = 0; i < format.length(); i++) {
      char c = format.charAt(i);
      if (c != '$' && c != '\n') {
        continue;
      }
      text(format.substring(start, i));
      switch (c == '$' ? format.charAt(++i) : c) {
        case 'T' -> type(Objects.requireNonNull(arguments[used++]));
        case 'S' -> text(quoted(Objects.requireNonNull(arguments[used++]).toString()));
        case 'L' -> literal(Objects.requireNonNull(arguments[used++]));
        case 'W' -> parts.add(Mark.SPACE_OR_BREAK);
        case 'Z' -> parts.add(Mark.NOTHING_OR_BREAK);
        case '>' -> parts.add(Mark.INDENT);
        case '<' -> parts.add(Mark.OUTDENT);
        case '\n' -> parts.add(Mark.NEW_LINE);
        default -> throw new IllegalArgumentException("Unknown placeholder in " + format);
      }
      start = i + 1;
    }
    if (used != arguments.length) {
      throw new IllegalArgumentException("Too many arguments for " + format);
    }
    text(format.substring(start));
    return this;
  }

  List<Part> parts() {
    return parts;
  }

  private void text(String text) {
    if (!text.isEmpty()) {
      parts.add(new Text(text));
    }
  }

  private void literal(Object value) {
    if (value instanceof Code code) {
      add(code);
    } else {
      text(value.toString());
    }
  }

  private void type(Object type) {
    if (type instanceof ClassName name) {
      parts.add(new Reference(name));
    } else if (type instanceof ParameterizedTypeName generic) {
      type(generic.rawType());
      String before = "<";
      for (TypeName argument : generic.typeArguments()) {
        text(before);
        type(argument);
        before = ", ";
      }
      text(">");
    } else if (type instanceof TypeVariableName variable) {
      parts.add(new Variable(variable.name()));
    } else if (type instanceof ArrayTypeName array) {
      add("$T[]", array.componentType());
    } else if (type instanceof WildcardTypeName wildcard) {
      wildcard(wildcard);
    } else if (type instanceof Class<?> loaded) {
      type(TypeName.get(loaded));
    } else {
      text(((TypeName) type).toString());
    }
  }

  private void wildcard(WildcardTypeName wildcard) {
    TypeName upper = wildcard.upperBounds().get(0);
    if (!wildcard.lowerBounds().isEmpty()) {
      add("? super $T", wildcard.lowerBounds().get(0));
    } else if (upper instanceof ClassName name && name.canonicalName().equals("java.lang.Object")) {
      text("?");
    } else {
      add("? extends $T", upper);
    }
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> quoted.append('\\').append(c);
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\t' -> quoted.append("\\t");
        default -> {
          if (Character.isISOControl(c)) {
            quoted.append(escape(c));
          } else {
            quoted.append(c);
          }
        }
      }
    }
    return quoted.append('"').toString();
  }

  static String escape(char c) {
    return String.format(Locale.ROOT, "\\u%04x", (int) c);
  }

  /** The text with each class's full name, and without line breaks. */
  @Override
  public String toString() {
    StringBuilder all = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Text text) {
        all.append(text.text);
      } else if (part instanceof Reference reference) {
        all.append(reference.type.canonicalName());
      } else if (part instanceof Variable variable) {
        all.append(variable.name);
      } else if (part == Mark.SPACE_OR_BREAK || part == Mark.NEW_LINE) {
        all.append(' ');
      }
    }
    return all.toString();
  }
}
