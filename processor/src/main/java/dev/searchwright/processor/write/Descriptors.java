package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The types and names of a document's descriptors, which all its files must agree on. */
final class Descriptors {
  static final ClassName DECLARATION = ClassName.get("dev.searchwright.field", "Declaration");

  /** Keeps class files' names well within the 255 bytes that file systems allow. */
  private static final int LONGEST_CLASS_NAME = 60;

  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w.-]+");

  final DocumentModel document;
  final ClassName fieldsClass;
  final List<FieldPath> paths;
  private final Map<String, ClassName> pathClasses = new HashMap<>();

  Descriptors(DocumentModel document) {
    this.document = document;
    this.fieldsClass = document.generated("Fields");
    this.paths = document.paths();
    Names names = Names.ofClasses(reservedClassNames());
    for (FieldPath path : shallowFirst(paths)) {
      if (needsClass(path.field().shape())) {
        String name = Names.capitalize(Names.flatten(path.javaPath()));
        String tail = name.substring(Math.max(0, name.length() - LONGEST_CLASS_NAME));
        pathClasses.put(
            path.javaPath(), fieldsClass.nestedClass(names.claim(Names.identifier(tail))));
      }
    }
  }

  /** In a collision of flattened names, the shorter path keeps the plain one. */
  static List<FieldPath> shallowFirst(List<FieldPath> paths) {
    return paths.stream().sorted(Comparator.comparingInt(Descriptors::level)).toList();
  }

  private static int level(FieldPath path) {
    return path.parent() == null ? 0 : level(path.parent()) + 1;
  }

  /** The names that a class nested in a generated one must not hide. */
  Set<String> reservedClassNames() {
    Set<String> reserved =
        new HashSet<>(
            Set.of(fieldsClass.simpleName(), document.type().topLevelClassName().simpleName()));
    if (fieldsClass.packageName().isEmpty()) {
      // A hidden class of the unnamed package has no other name to go by.
      for (FieldPath path : paths) {
        Value value = path.field().shape().value();
        Stream.of(
                (value.type() + " " + value.codec() + " " + value.owners())
                    .split("\\P{javaJavaIdentifierPart}+"))
            .filter(word -> word.matches("\\p{Lu}.*"))
            .forEach(reserved::add);
      }
    }
    return reserved;
  }

  private static boolean needsClass(Shape shape) {
    if (shape.kind().isMap()) {
      return shape.kind().isNested();
    }
    return shape.kind().isObject()
        || !shape.contexts().isEmpty()
        || (!shape.children().isEmpty() && !isTextWithKeyword(shape));
  }

  /** Whether the runtime's own class for the usual text with a keyword will do. */
  static boolean isTextWithKeyword(Shape shape) {
    if (shape.kind() != Kind.TEXT || shape.children().size() != 1) {
      return false;
    }
    Field only = shape.children().get(0);
    return only.jsonName().equals("keyword")
        && only.kind() == Kind.KEYWORD
        && only.shape().mappingType().equals("keyword")
        && only.shape().parameters().stream()
            .allMatch(
                parameter ->
                    parameter.name().equals("ignore_above") && !parameter.text().equals("0"))
        && only.shape().value().type().equals(shape.value().type());
  }

  /** The generated class of a path that has one. */
  Optional<ClassName> pathClass(FieldPath path) {
    return Optional.ofNullable(pathClasses.get(path.javaPath()));
  }

  /** The scope that a field's queries and aggregations are valid in. */
  TypeName scope(FieldPath path) {
    FieldPath nested = path.scope();
    return nested == null ? document.type() : pathClass(nested).orElseThrow();
  }

  /** The declared type of a descriptor. */
  TypeName type(FieldPath path) {
    return pathClass(path).map(TypeName.class::cast).orElseGet(() -> runtimeType(path));
  }

  /** The runtime class that a descriptor is, or that its generated class extends. */
  TypeName runtimeType(FieldPath path) {
    Shape shape = path.field().shape();
    Kind kind = shape.kind();
    ClassName raw = kind.descriptor();
    List<TypeName> arguments = new ArrayList<>(List.of(scope(path)));
    if (kind == Kind.UNWRAPPED) {
      return raw;
    } else if (kind == Kind.OTHERS) {
      return ParameterizedTypeName.get(raw, type(path.mapValue()));
    } else if (isTextWithKeyword(shape)) {
      raw = raw.peerClass("TextWithKeywordField");
    } else if (!shape.hasDocValues() && (kind.isExact() || kind == Kind.GEO_POINT)) {
      raw = raw.nestedClass("SearchOnly");
    } else if (kind.isNested()) {
      arguments.add(pathClass(path).orElseThrow());
    } else if (!shape.contexts().isEmpty()) {
      raw = raw.peerClass("ContextCompletionField");
      arguments.add(pathClass(path).orElseThrow());
    }
    if (kind == Kind.PERCOLATOR) {
      arguments.add(Objects.requireNonNull(shape.value().percolated()).type());
    } else if (kind.namesValueType()) {
      arguments.add(
          kind == Kind.RANGE
              ? Objects.requireNonNull(shape.value().storedAs())
              : shape.value().type());
    }
    if (kind.isMap()) {
      arguments.add(type(path.mapValue()));
    }
    return ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  /** The expression for the document's constant. */
  Code constant() {
    return Code.of("$T.$L", fieldsClass, document.constant());
  }

  /** The expression for a descriptor. */
  Code access(FieldPath path) {
    return Code.of("$L.$L", constant(), path.javaPath());
  }

  /** What a builder imports: the constant, unless nothing can be imported from its package. */
  List<String> staticImports() {
    return fieldsClass.packageName().isEmpty() ? List.of() : List.of(constant().toString());
  }

  /** The constant in a file with {@link #staticImports}, where it is quicker to resolve. */
  Code importedConstant() {
    return fieldsClass.packageName().isEmpty() ? constant() : Code.of("$L", document.constant());
  }

  /** A descriptor in a file with {@link #staticImports}. */
  Code importedAccess(FieldPath path) {
    return importedConstant().add(".$L", path.javaPath());
  }

  /** A field's path in Javadoc. */
  static String doc(FieldPath path) {
    String text =
        path.field().kind() == Kind.ID
            ? "_id"
            : path.field().kind().hasPath() ? path.jsonPath() : path.javaPath();
    return PLAIN_PATH.matcher(text).matches()
        ? "{@code " + text + "}"
        : "<code>" + escape(text) + "</code>";
  }

  private static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            c -> Character.isLetterOrDigit(c) || c == '.' ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }
}
