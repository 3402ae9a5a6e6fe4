package dev.searchwright.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Target;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a pivot's groups into its records, by way of their JSON and the client's mapper. */
final class Records<R> {
  private final SearchClient client;
  private final Target<R> destination;
  private final Binding<R> binding;
  private final List<SummaryColumn> groups;
  private final List<SummaryColumn> metrics;

  Records(SearchClient client, PivotDefinition<?, R> pivot) {
    this.client = client;
    this.destination = Target.of(Checks.present(pivot, "The pivot").destination());
    this.binding = Binding.of(Clients.bindings(client), destination);
    this.groups = pivot.plan.groups();
    this.metrics = pivot.plan.metrics();
  }

  /** Writes the records of some groups, or of all. */
  void write(Run run, @Nullable List<Group> only) {
    Pages pages = new Pages(run, only == null ? List.of() : Filters.around(groups, only), metrics);
    Set<List<String>> wanted = new HashSet<>();
    for (Group group : only == null ? List.<Group>of() : only) {
      wanted.add(group.key);
    }
    for (List<Group> page = pages.next(); !page.isEmpty(); page = pages.next()) {
      IdentityHashMap<R, String> ids = new IdentityHashMap<>();
      for (Group group : page) {
        // Any other group that the filters let through may lack documents.
        if (only == null || wanted.contains(group.key)) {
          ids.put(of(group), Digests.id(List.of(), groups, group.key));
        }
      }
      run.write(client, destination, ids);
    }
  }

  R of(Group group) {
    String json =
        Json.text(
            out -> {
              put(out.begin(), groups, group.key, group);
              put(out, metrics, group.figures, group);
              out.end();
            },
            null);
    return binding.read(Json.read(json), "", destination.documentClass());
  }

  private static void put(
      JsonOut out, List<SummaryColumn> columns, List<String> values, Group group) {
    for (int i = 0; i < columns.size(); i++) {
      SummaryColumn column = columns.get(i);
      String value = values.get(i);
      if (!value.equals("null")) {
        out.put(column.target.name(), stored(column, column.target, value));
      } else if (column.isPrimitive) {
        throw new SearchException(
            "The group "
                + group.key
                + " has no "
                + column.source.path()
                + ", so "
                + column.target.path()
                + " has no value. Declare it with a boxed type");
      } else {
        out.name(column.target.name()).nullValue();
      }
    }
  }

  private static <V> Fragment stored(SummaryColumn column, FieldModel<V> target, String json) {
    FieldModel<?> source = column.source;
    boolean isSourceValue = column.type.matches("terms|min|max");
    JsonIn in = Json.read(json);
    if (column.type.matches("min|max") && source.type() == MappingType.LONG) {
      // The engine rounds to a double, which can lie just past the largest long.
      in = Json.read(Fragment.of((long) in.doubleValue()));
    } else if (isSourceValue) {
      in = FieldRules.narrowed(source, in);
    }
    Class<V> type = target.storage().type();
    V value =
        isSourceValue && source.storage().type() == type
            ? type.cast(source.readKey(in))
            : target.readKey(in);
    return target.encode(value, target.codec()::stored);
  }
}
