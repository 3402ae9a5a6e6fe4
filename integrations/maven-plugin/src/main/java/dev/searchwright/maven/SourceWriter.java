package dev.searchwright.maven;

import static dev.searchwright.maven.AnnotationLayout.fits;
import static dev.searchwright.maven.AnnotationLayout.newLine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a document's source file, with each of its objects as a record inside it. */
final class SourceWriter {
  /** A constructor takes at most 254 arguments, and reflection needs a few of those for itself. */
  static final int MAX_COMPONENTS = 250;

  private final TypeNames names;
  private final AnnotationLayout layout;
  private final Annotation onEachType;
  private final Set<JavaType.Declared> written = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  private SourceWriter(TypeNames names, Annotation onEachType) {
    this.names = names;
    this.layout = new AnnotationLayout(names);
    this.onEachType = onEachType;
  }

  static String write(
      String packageName, String comment, Annotation onEachType, JavaType.Declared document) {
    TypeNames names = new TypeNames(document, onEachType);
    SourceWriter writer = new SourceWriter(names, onEachType);
    String text = comment.replace("\\", "/").replace("*/", "* /");
    writer.out.append(
        fits(7, text) ? "/** " + text + " */" : "/**\n * " + wrap(text, "\n * ") + "\n */");

    writer.type(document, 0);
    return (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n")
        + names.imports().stream()
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining())
        + "\n"
        + writer.out
        + "\n";
  }

  private void type(JavaType.Declared type, int indent) {
    Stream.concat(type.annotations().stream(), Stream.of(onEachType))
        .forEach(
            annotation ->
                out.append(newLine(indent)).append(layout.of(annotation, indent, indent)));
    out.append(newLine(indent));
    if (type.components().size() > MAX_COMPONENTS) {
      classHead(type, indent);
    } else {
      recordHead(type, indent);
    }
    int empty = out.length();
    if (indent == 0) {
      innerTypes(type);
    }
    out.append(
            out.length() > empty || type.components().size() > MAX_COMPONENTS
                ? newLine(indent)
                : "")
        .append('}');
  }

  /** Each record follows the first one that uses it. */
  private void innerTypes(JavaType.Declared holder) {
    holder.components().stream()
        .flatMap(component -> TypeNames.declaredIn(component.type()))
        .forEach(
            type -> {
              if (written.add(type)) {
                out.append('\n');
                type(type, 2);
                innerTypes(type);
              }
            });
  }

  private void recordHead(JavaType.Declared type, int indent) {
    String start = "public record " + names.of(type) + "(";
    List<String> components =
        type.components().stream().map(component -> component(component, indent + 4)).toList();
    String line = String.join(", ", components) + ") {";
    if (fits(indent, start + line + "}")) {
      out.append(start).append(line);
    } else {
      out.append(start)
          .append(newLine(indent + 4))
          .append(
              fits(indent + 4, line + "}")
                  ? line
                  : String.join("," + newLine(indent + 4), components) + ") {");
    }
  }

  private String component(JavaType.Component component, int indent) {
    String remark = remark(component, indent);
    String declaration = names.of(component.type()) + " " + component.name();
    List<String> annotations = new ArrayList<>();
    for (Annotation annotation : component.annotations()) {
      int column = annotations.isEmpty() ? indent : indent + 4;
      annotations.add(layout.of(annotation, column, indent + 4));
    }
    String line = String.join(" ", annotations);
    if (annotations.isEmpty() || fits(indent, line + " " + declaration + ",")) {
      return remark + (line + " " + declaration).strip();
    }
    return remark
        + (fits(indent, line) ? line : String.join(newLine(indent + 4), annotations))
        + newLine(indent + 4)
        + declaration;
  }

  private void classHead(JavaType.Declared type, int indent) {
    out.append(indent == 0 ? "public final class " : "public static final class ")
        .append(names.of(type))
        .append(" {");
    int inner = indent + 2;
    boolean wasTall = false;
    for (JavaType.Component component : type.components()) {
      boolean isTall = !component.annotations().isEmpty();
      out.append((wasTall || isTall) && out.charAt(out.length() - 1) != '{' ? "\n" : "")
          .append(newLine(inner))
          .append(remark(component, inner));
      component
          .annotations()
          .forEach(
              annotation -> out.append(layout.of(annotation, inner, inner)).append(newLine(inner)));
      out.append("public ")
          .append(names.of(component.type()))
          .append(' ')
          .append(component.name())
          .append(';');
      wasTall = isTall;
    }
  }

  private static String remark(JavaType.Component component, int indent) {
    // A backslash could start a Unicode escape, even in a comment.
    return component.remark().isEmpty()
        ? ""
        : "// "
            + wrap(component.remark().replace("\\", "/"), newLine(indent) + "// ")
            + newLine(indent);
  }

  private static String wrap(String text, String lineStart) {
    return text.replaceAll("\\s+", " ")
        .replaceAll(
            "(?=.{"
                + (AnnotationLayout.WIDTH - lineStart.length() + 2)
                + "})(.{1,"
                + (AnnotationLayout.WIDTH - lineStart.length() + 1)
                + "}) ",
            "$1" + lineStart);
  }
}
