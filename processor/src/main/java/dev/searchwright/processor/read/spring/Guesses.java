package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.model.Shape;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Says where the engine's dynamic mapping can be foreseen.
 *
 * @param root the root of the entity's mapping
 */
record Guesses(Json root) {
  /**
   * Why the mapping that a path will get is not the usual one for its value; empty if it is.
   *
   * @param path with a star for the key of a map
   * @param type the usual type
   */
  Optional<String> doubt(String path, String type) {
    for (Shape.Parameter element : root.elements("dynamic_templates")) {
      Json named = Json.parse(element.text());
      for (Shape.Parameter template : named.members()) {
        if (mayMatch(named.object(template.name()), path, type)) {
          return Optional.of("the dynamic template \"" + template.name() + "\" may map it");
        }
      }
    }
    if (root.object("runtime").has(path)) {
      return Optional.of("a runtime field has its name");
    }
    return type.equals("date")
            && (root.text("date_detection").equals("false") || root.has("dynamic_date_formats"))
        ? Optional.of("the mapping changes how dates are detected")
        : Optional.empty();
  }

  private static boolean mayMatch(Json template, String path, String type) {
    String valueType = type.equals("text") ? "string" : type.equals("float") ? "double" : type;
    if (!matches(template, "match_mapping_type", valueType)) {
      return false;
    }
    if (template.has("match_pattern")) {
      return true;
    }
    int key = path.indexOf('*');
    if (key < 0) {
      return matches(template, "path_match", path)
          && matches(template, "match", path.substring(path.lastIndexOf('.') + 1));
    }
    // Under a key, only the start of the path is known.
    String start = path.substring(0, key);
    return !template.has("path_match")
        || template.elements("path_match").stream()
            .map(pattern -> pattern.text().split("\\*", -1)[0])
            .anyMatch(head -> head.startsWith(start) || start.startsWith(head));
  }

  private static boolean matches(Json template, String condition, String text) {
    return !template.has(condition)
        || template.elements(condition).stream()
            .anyMatch(
                pattern -> text.matches(Pattern.quote(pattern.text()).replace("*", "\\E.*\\Q")));
  }
}
