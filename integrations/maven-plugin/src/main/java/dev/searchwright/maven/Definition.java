package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one index or template defines.
 *
 * @param name how messages name it
 * @param settings by their dotted names, each of which starts with {@code index.}
 */
record Definition(String name, JsonNode mapping, SortedMap<String, JsonNode> settings) {
  /** Takes settings in any of the spellings that the engines take. */
  static Definition of(String name, JsonNode mapping, JsonNode settings) {
    SortedMap<String, JsonNode> flat = new TreeMap<>();
    Trees.members(settings)
        .forEach(
            (key, value) ->
                flatten(key.matches("index(\\..*)?") ? key : "index." + key, value, flat));
    return new Definition(name, mapping, flat);
  }

  private static void flatten(String key, JsonNode value, Map<String, JsonNode> flat) {
    if (value.isObject()) {
      Trees.members(value).forEach((name, inner) -> flatten(key + "." + name, inner, flat));
    } else {
      flat.put(key, value);
    }
  }

  /** A setting that is a number, or the engines' default for it. */
  long number(String setting, long standard) {
    return settings.getOrDefault(setting, MissingNode.getInstance()).asLong(standard);
  }
}
