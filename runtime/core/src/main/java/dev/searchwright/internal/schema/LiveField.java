package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A field of a mapping as an engine reports it.
 *
 * @param json the JSON of each parameter
 */
record LiveField(Map<String, String> json, Map<String, LiveField> children) {

  /** Reads the reply to {@code GET /{index}/_mapping}: each concrete index's root, by name. */
  static SortedMap<String, LiveField> readIndexes(JsonIn in) {
    SortedMap<String, LiveField> indexes = new TreeMap<>();
    for (String index = in.firstMember(); index != null; index = in.nextMember()) {
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        if (name.equals("mappings")) {
          indexes.put(index, read(in));
        } else {
          in.skip();
        }
      }
    }
    return indexes;
  }

  private static LiveField read(JsonIn in) {
    LiveField field = new LiveField(new HashMap<>(), new HashMap<>());
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("properties") || name.equals("fields")) {
        for (String child = in.firstMember(); child != null; child = in.nextMember()) {
          field.children.put(child, read(in));
        }
      } else {
        field.json.put(name, in.rawValue());
      }
    }
    return field;
  }

  String parameter(String name, String otherwise) {
    String value = json.get(name);
    return value == null ? otherwise : Json.unquoted(value);
  }

  String type() {
    return parameter("type", "object");
  }

  /** The child of a name, in which each dot is a step through an object. */
  @Nullable LiveField child(String name) {
    LiveField whole = children.get(name);
    int dot = name.indexOf('.');
    if (whole != null || dot < 0) {
      return whole;
    }
    LiveField step = children.get(name.substring(0, dot));
    return step == null
            || !step.type().equals("object")
            || step.parameter("enabled", "").equals("false")
        ? null
        : step.child(name.substring(dot + 1));
  }
}
