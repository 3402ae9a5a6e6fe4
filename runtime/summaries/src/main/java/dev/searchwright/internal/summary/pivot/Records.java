package dev.searchwright.internal.summary.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.Formula;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.search.Index;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a pivot's groups into its records, by way of their JSON and the client's mapper. */
public final class Records<R> {
  private final Target<R> destination;
  private final Binding<R> binding;
  private final List<Column> columns;
  private final int latest;

  /** The position of the date by which rows expire; -1 if they do not. */
  private final int age;

  private final Instant cutoff;

  /** Rows that have expired at this moment are left out. */
  public Records(SearchClient client, Plan<?> plan, Index<R> destination, Instant now) {
    this.destination = Target.of(destination);
    this.binding = Binding.of(Clients.bindings(client), this.destination);
    this.columns = Stream.concat(plan.groups().stream(), plan.metrics().stream()).toList();
    this.latest = plan.latest().map(columns::indexOf).orElse(-1);
    Timing.Retention retention = plan.timing().retention();
    this.age = retention == null ? -1 : position(retention.date().path());
    this.cutoff = retention == null ? Instant.MIN : retention.cutoff(now);
  }

  private int position(String targetPath) {
    return Lists.map(columns, column -> column.target().path()).lastIndexOf(targetPath);
  }

  private static String value(Group group, int position) {
    int keys = group.key().size();
    return position < keys ? group.key().get(position) : group.figures().get(position - keys);
  }

  /** Whether the group has a row: one without the date never expires. */
  public boolean isRetained(Group group) {
    return age < 0
        || value(group, age).equals(Group.ABSENT)
        || (long) Double.parseDouble(value(group, age)) >= cutoff.toEpochMilli();
  }

  public R of(Group group) {
    if (latest < 0) {
      return binding.read(Json.read(out -> write(group, out)), "", destination.documentClass());
    }
    Map<String, String> hit = JsonObjects.of(value(group, latest));
    String source = hit.get("_source");
    if (source == null) {
      throw new SearchException(
          "The index "
              + JsonObjects.text(hit, "_index")
              + " keeps no _source, so its documents cannot be copied");
    }
    return binding.read(
        Json.read(source), "", destination.documentClass(), JsonObjects.text(hit, "_id"));
  }

  /** The members of the group's row, as the client would write its record. */
  Map<String, String> members(Group group) {
    return JsonObjects.of(new String(binding.write(of(group)), StandardCharsets.UTF_8));
  }

  private void write(Group group, JsonOut out) {
    out.begin();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      Formula formula = column.formula();
      String value = formula == null ? value(group, i) : calculated(formula, group);
      if (!value.equals(Group.ABSENT)) {
        out.put(column.target().name(), stored(column, column.target(), value));
      } else if (column.isPrimitive()) {
        throw new SearchException(
            "The group "
                + group.key()
                + " has no "
                + (column.readsField() ? column.source().path() : "result")
                + ", so "
                + column.target().path()
                + " has no value. Declare it with a boxed type");
      } else {
        out.name(column.target().name()).nullValue();
      }
    }
    out.end();
  }

  private String calculated(Formula formula, Group group) {
    double result =
        formula.evaluate(
            path -> Json.read(value(group, position(path))).optionalDouble().orElse(Double.NaN));
    return Double.isFinite(result) ? JsonOut.digits(result) : Group.ABSENT;
  }

  private static <V> Fragment stored(Column column, FieldModel<V> target, String json) {
    FieldModel<?> source = column.source();
    boolean isSourceValue = column.type().keepsValue();
    JsonIn in = Json.read(json);
    if (column.type().isExtreme() && source.type() == MappingType.LONG) {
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
