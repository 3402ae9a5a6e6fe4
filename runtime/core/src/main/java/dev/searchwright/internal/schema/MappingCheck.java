package dev.searchwright.internal.schema;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares a document's fields with the live mapping of one index. */
public final class MappingCheck {
  private final String index;
  private final Dialect dialect;
  private final List<Mismatch> mismatches = new ArrayList<>();
  private final List<Mismatch> conflicts = new ArrayList<>();
  private final Set<FieldModel<?>> missing = new HashSet<>();

  /** Elasticsearch searches these instead of the mapped fields with their paths. */
  private final Set<String> runtimeFields = new HashSet<>();

  private MappingCheck(String index, Dialect dialect) {
    this.index = index;
    this.dialect = dialect;
  }

  /** The differences in each index of a reply to {@code GET /{index}/_mapping}. */
  public static List<Mismatch> compare(FieldModel<?> root, JsonIn reply, Dialect dialect) {
    List<Mismatch> all = new ArrayList<>();
    LiveField.readIndexes(reply)
        .forEach((index, live) -> all.addAll(run(root, index, live, dialect).mismatches));
    return List.copyOf(all);
  }

  /**
   * For each index of such a reply that lacks fields, the mapping that adds them and no more.
   *
   * @throws SearchException if a field is there and differs, as only a new index can mend that
   */
  public static Map<String, Fragment> additions(FieldModel<?> root, JsonIn reply, Dialect dialect) {
    Map<String, Fragment> bodies = new LinkedHashMap<>();
    LiveField.readIndexes(reply)
        .forEach(
            (index, live) -> {
              MappingCheck check = run(root, index, live, dialect);
              if (!check.conflicts.isEmpty()) {
                throw new SearchException(
                    "No mapping was changed, as only new fields can be added. Create a new index and load the documents into it, because of: "
                        + check.conflicts);
              }
              if (!check.missing.isEmpty()) {
                bodies.put(index, out -> check.writeAdditions(out, root, live));
              }
            });
    return bodies;
  }

  private static MappingCheck run(
      FieldModel<?> root, String index, LiveField live, Dialect dialect) {
    MappingCheck check = new MappingCheck(index, dialect);
    String source = live.parameter("_source", "");
    if (source.matches(".*(\"enabled\":false|cludes\":\\[\").*")) {
      check.mismatches.add(new Mismatch(index, "_source", "whole documents", source));
    }
    check.runtimeFields.addAll(JsonObjects.of(live.parameter("runtime", "{}")).keySet());
    root.children().forEach(field -> check.compare(field, live.child(field.name())));
    return check;
  }

  private void compare(FieldModel<?> field, @Nullable LiveField live) {
    String type = MappingWriter.type(field, () -> dialect);
    boolean storedOnly = field.parameters().has("enabled") || type.equals("binary");
    if (runtimeFields.contains(field.path()) && !storedOnly) {
      conflict(field, "type " + type, "a runtime field");
    } else if (live == null) {
      missing.add(field);
      if (!storedOnly) {
        mismatches.add(new Mismatch(index, field.path(), "type " + type, "no such field"));
      }
    } else if (storedOnly) {
      return;
    } else if (!live.type().equals(type)) {
      conflict(field, "type " + type, "type " + live.type());
    } else {
      new ParameterCheck(field, live, (expected, actual) -> conflict(field, expected, actual))
          .run();
      field.children().forEach(child -> compare(child, live.child(child.name())));
    }
  }

  private void conflict(FieldModel<?> field, String expected, String actual) {
    Mismatch mismatch = new Mismatch(index, field.path(), expected, actual);
    mismatches.add(mismatch);
    conflicts.add(mismatch);
  }

  private boolean lacksSomething(FieldModel<?> field) {
    return missing.contains(field) || field.children().stream().anyMatch(this::lacksSomething);
  }

  private void writeAdditions(JsonOut out, FieldModel<?> field, LiveField live) {
    out.begin();
    if (field.parent() != null) {
      // The engine takes a field as a whole, so what it has must be said again.
      live.json().forEach((name, json) -> out.name(name).raw(json));
    }
    out.begin(field.isObject() ? "properties" : "fields");
    for (FieldModel<?> child : field.children()) {
      if (missing.contains(child)) {
        out.put(child.name(), MappingWriter.mapping(child));
      } else if (lacksSomething(child)) {
        writeAdditions(
            out.name(child.name()), child, Objects.requireNonNull(live.child(child.name())));
      }
    }
    out.end().end();
  }
}
