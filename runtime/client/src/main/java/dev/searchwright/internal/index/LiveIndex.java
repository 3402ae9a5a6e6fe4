package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * An index, or what a template would make, as the engine reports it.
 *
 * @param settings each setting by its full name, which may cost a request
 */
public record LiveIndex(String name, ObjectNode mappings, Supplier<JsonNode> settings) {
  private static final int OPENSEARCH_MARK = 0x08000000;

  /**
   * Each index that a name stands for, in order. Matching none is an error, as it would pass any
   * comparison.
   */
  public static List<LiveIndex> read(Admin admin, String name) {
    Map<String, ObjectNode> mappings =
        admin
            .sender()
            .send(
                Call.of(Effect.READ, "GET", name, "_mapping").param("allow_no_indices", "false"),
                in ->
                    new TreeMap<>(
                        JsonObjects.of(
                            in,
                            index -> index.requiredMember("mappings", LiveIndex::readMapping))));
    Map<String, ObjectNode> fetched = new HashMap<>();
    Supplier<ObjectNode> settings =
        () ->
            fetched.computeIfAbsent(
                name,
                key ->
                    admin.send(
                        Call.of(Effect.READ, "GET", name, "_settings")
                            .param("flat_settings", "true")));
    return Lists.map(
        mappings.entrySet(),
        index ->
            new LiveIndex(
                index.getKey(),
                index.getValue(),
                () -> settings.get().path(index.getKey()).path("settings")));
  }

  /** As {@link #read}, with the settings as of the same moment; none if nothing has the name. */
  public static List<LiveIndex> withSettings(Admin admin, String name) {
    return admin
        .find(Call.of(Effect.READ, "GET", name).param("flat_settings", "true"))
        .properties()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            index ->
                new LiveIndex(
                    index.getKey(),
                    Trees.copy(index.getValue().path("mappings")),
                    () -> index.getValue().path("settings")))
        .toList();
  }

  private static ObjectNode readMapping(JsonIn in) {
    ObjectNode mapping = Trees.object();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("properties") || name.equals("fields")) {
        mapping.putObject(name).setAll(JsonObjects.of(in, LiveIndex::readMapping));
      } else {
        mapping.set(name, Trees.read(in));
      }
    }
    return mapping;
  }

  /** A setting's value; empty if it is not set. */
  public String setting(String fullName) {
    JsonNode value = settings.get().path(fullName);
    return value.isNull() ? "" : value.asText();
  }

  /** Whether it holds a part of a data stream. */
  public boolean isBacking() {
    return name.contains(".ds-") && mappings.has("_data_stream_timestamp");
  }

  /** Whether the engine keeps less than the whole of each document. */
  public boolean trimsSource() {
    JsonNode source = mappings.path("_source");
    return !source.path("enabled").asBoolean(true)
        || !source.path("includes").isEmpty()
        || !source.path("excludes").isEmpty();
  }

  /** On OpenSearch, whether a release before 3 made it. */
  boolean isBeforeOpenSearch3() {
    return (settings.get().path("index.version.created").asInt(Integer.MAX_VALUE) ^ OPENSEARCH_MARK)
        < 3_000_000;
  }
}
