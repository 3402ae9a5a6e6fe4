package dev.searchwright.pivot;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The queries that jobs send, which name fields by their paths. */
final class Filters {
  private Filters() {}

  /** They pass every document of these groups, and may pass others. */
  static List<Fragment> around(List<SummaryColumn> columns, List<Group> groups) {
    List<Fragment> filters = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      SummaryColumn column = columns.get(i);
      Set<String> values = new LinkedHashSet<>();
      for (Group group : groups) {
        values.add(group.key.get(i));
      }
      List<Fragment> either = new ArrayList<>();
      if (values.remove("null")) {
        either.add(bool("must_not", List.of(exists(column))));
      }
      if (!values.isEmpty()) {
        either.add(
            column.type.equals("terms")
                ? clause(
                    "terms",
                    column.source.path(),
                    Fragment.raw("[" + String.join(",", values) + "]"))
                : span(column, values));
      }
      filters.add(bool("should", either));
    }
    return filters;
  }

  static Fragment allOf(List<Fragment> filters) {
    return bool("filter", filters);
  }

  static Fragment bool(String occurrence, List<Fragment> queries) {
    return clause("bool", occurrence, Fragment.array(queries));
  }

  static Fragment exists(SummaryColumn column) {
    return clause("exists", "field", Fragment.of(column.source.path()));
  }

  static Fragment term(String path, String value) {
    return clause("term", path, Fragment.of(value));
  }

  static Fragment range(String path, Options ends) {
    return clause("range", path, Fragment.of(ends));
  }

  /** Dates from one moment, if any, up to but not including another. */
  static Fragment between(FieldModel<?> field, @Nullable Instant from, Instant until) {
    Options ends =
        Options.NONE.with("format", IsoInstants.FORMAT).with("lt", IsoInstants.full(until));
    return range(field.path(), from == null ? ends : ends.with("gte", IsoInstants.full(from)));
  }

  /** With room for a change of the clocks, or for rounding. */
  private static Fragment span(SummaryColumn column, Set<String> starts) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (String start : starts) {
      first = Math.min(first, Double.parseDouble(start));
      last = Math.max(last, Double.parseDouble(start));
    }
    // The engines refuse a bound that the field's type cannot hold.
    MappingType type = column.source.type();
    if (column.source.isDate()) {
      long end = (long) last + Times.millis(Times.interval(column)) + Times.DAY;
      Instant from =
          type == MappingType.DATE_NANOS && first < 0 ? null : Instant.ofEpochMilli((long) first);
      return between(column.source, from, Instant.ofEpochMilli(end));
    }
    double width = Double.parseDouble(column.option("interval"));
    double most =
        type.isSignedWhole() && type != MappingType.LONG
            ? Integer.MAX_VALUE
            : type == MappingType.HALF_FLOAT ? 65_504 : 9e18;
    double least = type == MappingType.UNSIGNED_LONG ? 0 : -most;
    Options ends = Options.NONE;
    if (first - width > least && first - width < most) {
      ends = ends.with("gte", first - width);
    }
    if (last + 2 * width > least && last + 2 * width < most) {
      ends = ends.with("lt", last + 2 * width);
    }
    return range(column.source.path(), ends);
  }

  private static Fragment clause(String type, String member, Fragment value) {
    return JsonObjects.object(type, JsonObjects.object(member, value));
  }
}
