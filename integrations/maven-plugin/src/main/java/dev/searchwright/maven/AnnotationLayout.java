package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Spells annotations, and breaks their lines as Google's Java style does. */
final class AnnotationLayout {
  static final int WIDTH = 100;

  private final TypeNames names;

  AnnotationLayout(TypeNames names) {
    this.names = names;
  }

  /**
   * The annotation from its at sign on.
   *
   * @param column where it starts
   * @param indent that from which further lines are indented
   */
  String of(Annotation annotation, int column, int indent) {
    String start = "@" + names.of(annotation.type());
    Map<String, Annotation.Value> members = annotation.members();
    if (members.isEmpty()) {
      return start;
    }
    int inner = indent + 4;
    List<String> pairs = new ArrayList<>();
    members.forEach(
        (member, value) ->
            pairs.add(
                members.size() == 1 && member.equals("value")
                    ? value(value, inner, inner)
                    : pair(member, value, inner)));
    String line = String.join(", ", pairs) + ")";
    boolean hasArray =
        members.size() > 1
            && members.values().stream().anyMatch(Annotation.Several.class::isInstance);
    return !hasArray && fits(column, start + "(" + line)
        ? start + "(" + line
        : start + "(" + newLine(inner) + String.join("," + newLine(inner), pairs) + ")";
  }

  private String pair(String member, Annotation.Value value, int indent) {
    String line = member + " = " + value(value, indent + member.length() + 3, indent);
    return value instanceof Annotation.Several || fits(indent, line + ",")
        ? line
        : member + " =" + newLine(indent + 4) + value(value, indent + 4, indent + 4);
  }

  private String value(Annotation.Value value, int column, int indent) {
    if (value instanceof Annotation.Quoted quoted) {
      return quote(quoted.text());
    }
    if (value instanceof Annotation.Constant constant) {
      return names.of(constant.constant().getDeclaringClass()) + "." + constant.constant().name();
    }
    if (value instanceof Annotation.Inner inner) {
      return of(inner.annotation(), column, indent);
    }
    if (value instanceof Annotation.Json json) {
      return json(json.json(), indent);
    }
    if (value instanceof Annotation.Several several) {
      List<String> elements =
          several.values().stream().map(element -> value(element, indent + 2, indent + 2)).toList();
      String line = "{" + String.join(", ", elements) + "}";
      return fits(column, line + ",")
          ? line
          : "{"
              + newLine(indent + 2)
              + String.join("," + newLine(indent + 2), elements)
              + newLine(indent)
              + "}";
    }
    return ((Annotation.Literal) value).code();
  }

  /** Short JSON is a string with single quotes, and any other a text block. */
  private static String json(JsonNode json, int indent) {
    String line = Trees.oneLine(json);
    if (line.length() <= 60 && !line.contains("'") && !line.contains("\\")) {
      return quote(line.replace('"', '\''));
    }
    String text = Trees.layOut(json, WIDTH - indent).replace("\\", "\\\\");
    return ("\"\"\"\n" + text + "\n\"\"\"").replace("\n", newLine(indent));
  }

  /** JSON's escapes are Java's too, as it escapes no line end by number. */
  private static String quote(String text) {
    return TextNode.valueOf(text).toString();
  }

  static boolean fits(int column, String text) {
    return !text.contains("\n") && column + text.length() <= WIDTH;
  }

  static String newLine(int indent) {
    return "\n" + " ".repeat(indent);
  }
}
