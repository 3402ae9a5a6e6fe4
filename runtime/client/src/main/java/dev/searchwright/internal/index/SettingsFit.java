package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.internal.dialect.VectorMapping;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.SettingsResource;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How an index's settings differ from a class's, and those with which they would not. */
public final class SettingsFit {
  /** Those that the engine gives each index, and refuses from anyone else. */
  private static final Pattern GIVEN =
      Pattern.compile(
          "index\\.(uuid|provided_name|creation_date.*|version\\..*|history\\.uuid|resize\\..*|shrink\\..*|verified_.*"
              + "|routing\\.allocation\\.initial_recovery\\..*|remote_store\\..*)|archived\\..*");

  /** Those that cannot change while an index is open. */
  private static final Pattern FIXED =
      Pattern.compile(
          "index\\.(number_of_shards|number_of_routing_shards|routing_partition_size|routing_path|mode|codec.*|knn|knn\\.derived_source\\..*"
              + "|(analysis|similarity|sort|store|soft_deletes|shard|replication|derived_source|mapping\\.source)\\..*"
              + "|mapping\\.(exclude_source_vectors|ignore_malformed|coerce|ignore_above)|load_fixed_bitset_filters_eagerly)");

  /** A class defines an analyzer or a filter as a whole. */
  private static final Pattern COMPONENT =
      Pattern.compile("index\\.(analysis\\.[^.]+|similarity)\\.[^.]+\\.");

  private final ObjectNode all;
  private final ObjectNode changed = Trees.object();
  private final List<Difference> differences = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public SettingsFit(Target<?> target, LiveIndex index, Dialect dialect) {
    all = Trees.copy(index.settings().get());
    all.remove(
        Trees.names(all).stream()
            .filter(name -> GIVEN.matcher(name).matches() || all.path(name).isNull())
            .toList());
    ObjectNode declared = flat(SettingsResource.json(target));
    Set<String> components =
        Trees.names(declared).stream().map(SettingsFit::component).collect(Collectors.toSet());
    for (String name : Trees.names(all)) {
      if (!declared.has(name)
          && !component(name).isEmpty()
          && components.contains(component(name))) {
        declared.putNull(name);
      } else if (!declared.has(name)) {
        notes.add(
            name
                + " in "
                + index.name()
                + ": the class lacks this setting, which stays "
                + Trees.text(all.path(name)));
      }
    }
    declared.properties().forEach(setting -> compare(index, setting.getKey(), setting.getValue()));
    if (dialect == Dialect.OPENSEARCH && target.root().holdsVectors()) {

      Map.of(VectorMapping.KNN, true, VectorMapping.DERIVED_SOURCE, false)
          .forEach(
              (name, value) -> {
                if (!declared.has(name)) {
                  all.put(name, value);
                }
              });
    }
  }

  /** Settings in any of their spellings, by their full names. */
  static ObjectNode flat(String json) {
    return Trees.readObject(Json.read(JsonObjects.json(SettingsResource.flat(json))));
  }

  private void compare(LiveIndex index, String name, JsonNode value) {
    JsonNode actual = all.path(name);
    if (Trees.says(actual, value)) {
      return;
    }
    Mismatch mismatch =
        new Mismatch(
            index.name(),
            name,
            value.isNull() ? "nothing" : Trees.text(value),
            actual.isMissingNode() ? "nothing" : Trees.text(actual));
    differences.add(
        new Difference(
            mismatch, FIXED.matcher(name).matches() ? Remedy.NEW_INDEX : Remedy.IN_PLACE, false));
    changed.set(name, value);
    if (value.isNull()) {
      all.remove(name);
    } else {
      all.set(name, value);
    }
  }

  private static String component(String setting) {
    Matcher component = COMPONENT.matcher(setting);
    return component.lookingAt() ? component.group() : "";
  }

  public List<Difference> differences() {
    return Collections.unmodifiableList(differences);
  }

  /** The settings that only the index has. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The settings of a new index that fits. */
  public ObjectNode all() {
    return all.deepCopy();
  }

  /** Those that differ, and those that a new index needs for its vectors. */
  public ObjectNode templateUpdate() {
    return update().setAll(all().retain(VectorMapping.KNN, VectorMapping.DERIVED_SOURCE));
  }

  /** Those that differ. */
  public ObjectNode update() {
    return changed.deepCopy();
  }
}
