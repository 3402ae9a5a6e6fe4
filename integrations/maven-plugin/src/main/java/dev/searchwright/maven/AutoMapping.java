package dev.searchwright.maven;

/** Recognizes an index that the engine mapped by itself, whose class needs no annotations. */
final class AutoMapping {
  private static final String STRING =
      "{\"type\": \"text\", \"fields\": {\"keyword\": {\"type\": \"keyword\", \"ignore_above\": 256}}}";

  private AutoMapping() {}

  static boolean describes(MappedField document) {
    return !document.parameters().has("dynamic_templates")
        && !document.parameters().has("runtime")
        && isGuessed(document)
        && document.all().anyMatch(field -> field.type().equals("text"));
  }

  private static boolean isGuessed(MappedField field) {
    return switch (field.type()) {
      case MappedField.OBJECT ->
          field.children().values().stream().allMatch(AutoMapping::isGuessed);
      case "text" -> Trees.oneLine(field.json()).equals(STRING);
      case "long", "float", "boolean" -> field.json().size() == 1;
      case "date" -> field.children().isEmpty();
      default -> false;
    };
  }

  /** Whether {@code autoMapped} says all that there is to say about a field of such an index. */
  static boolean implies(MappedField field) {
    return field.type().matches("text|float");
  }
}
