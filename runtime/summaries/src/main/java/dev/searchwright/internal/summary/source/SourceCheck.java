package dev.searchwright.internal.summary.source;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Refuses a source whose mapping hides a field that the job reads: the engine would take it as
 * empty.
 */
public final class SourceCheck {
  private static final String UNMAPPED = "unmapped";

  private SourceCheck() {}

  public static void run(Sender sender, Plan<?> plan) {
    Set<String> paths = paths(plan);
    Map<String, Map<String, List<String>>> fields =
        paths.isEmpty() ? Map.of() : capabilities(sender, plan, paths);
    for (String path : paths) {
      Map<String, List<String>> types = fields.getOrDefault(path, Map.of());
      if (types.keySet().stream().allMatch(UNMAPPED::equals)) {
        throw lacking(plan, plan.sourceName(), path);
      }
      // An index that was created a moment ago may have no mapping yet. It gets one before its
      // first document, so only a mapping read after the count can tell that a field is hidden.
      for (String index : without(path, fields)) {
        if (Requests.count(sender, index, Filters.allOf()) > 0
            && without(path, capabilities(sender, plan, Set.of(path))).contains(index)) {
          throw lacking(plan, index, path);
        }
      }
      for (String above : parents(path)) {
        if (fields.getOrDefault(above, Map.of()).containsKey(MappingType.NESTED.toString())) {
          throw new IllegalStateException(
              "In "
                  + plan.sourceName()
                  + ", "
                  + path
                  + " lies in the nested path "
                  + above
                  + ", where "
                  + plan.id()
                  + " cannot see it. Read an index that has the mapping of the source class");
        }
      }
    }
  }

  private static Set<String> paths(Plan<?> plan) {
    Set<String> paths = new LinkedHashSet<>();
    plan.columns().stream()
        .filter(Column::readsField)
        .forEach(column -> paths.add(column.source().path()));
    Timing.Sync sync = plan.timing().sync();
    if (sync != null) {
      paths.add(sync.field().path());
    }
    return paths;
  }

  private static List<String> parents(String path) {
    List<String> parents = new ArrayList<>();
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      parents.add(path.substring(0, dot));
    }
    return parents;
  }

  /** The types of each field and of the objects above it, with their indexes where those differ. */
  private static Map<String, Map<String, List<String>>> capabilities(
      Sender sender, Plan<?> plan, Set<String> paths) {
    // A comma in a name would be read as the end of it.
    String names = String.join(",", Lists.map(paths, path -> path.replace(',', '*')));
    Call call =
        Call.of(Call.Effect.READ, "GET", plan.sourceName(), "_field_caps")
            .param("fields", names)
            .param("include_unmapped", "true")
            .param("allow_no_indices", "false");
    return sender.send(
        call,
        in ->
            in.requiredMember(
                "fields",
                fields ->
                    JsonObjects.of(fields, field -> JsonObjects.of(field, SourceCheck::indexes))));
  }

  /** The indexes that lack a field which others have. */
  private static List<String> without(String path, Map<String, Map<String, List<String>>> fields) {
    return fields.getOrDefault(path, Map.of()).getOrDefault(UNMAPPED, List.of());
  }

  private static List<String> indexes(JsonIn type) {
    return Objects.requireNonNullElse(
        type.member("indices", in -> in.list(JsonIn::text)), List.of());
  }

  private static IllegalStateException lacking(Plan<?> plan, String index, String path) {
    return new IllegalStateException(
        "The mapping of "
            + index
            + " lacks the field "
            + path
            + ", which "
            + plan.id()
            + " reads. Choose another source, or add the field with updateMapping() and index again any documents that have it");
  }
}
