package dev.searchwright.internal.summary.source;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Interval;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Narrows a source to the neighbourhood of some groups. */
final class KeyFilters {
  private KeyFilters() {}

  /** They pass every document of these groups, and may pass others. */
  static List<Fragment> around(List<Column> columns, List<Group> groups) {
    List<Fragment> filters = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).readsField()) {
        Set<String> values = new LinkedHashSet<>();
        for (Group group : groups) {
          values.add(group.key().get(i));
        }
        filters.add(around(columns.get(i), values));
      }
    }
    return filters;
  }

  private static Fragment around(Column column, Set<String> values) {
    String path = column.source().path();
    List<Fragment> either = new ArrayList<>();
    if (values.remove(Group.ABSENT)) {
      either.add(Filters.not(Filters.exists(path)));
    }
    if (!values.isEmpty()) {
      either.add(
          column.type() == ColumnType.TERMS
              ? Filters.clause("terms", path, Fragment.array(values, Fragment::raw))
              : span(column, values));
    }
    return Filters.anyOf(either);
  }

  /** With room for a change of the clocks, or for rounding. */
  private static Fragment span(Column column, Set<String> starts) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (String start : starts) {
      first = Math.min(first, Double.parseDouble(start));
      last = Math.max(last, Double.parseDouble(start));
    }
    if (column.type() == ColumnType.DATE_HISTOGRAM) {
      long end = (long) last + column.interval().millis() + Interval.DAY;
      return Filters.between(
          column.source(), Instant.ofEpochMilli((long) first), Instant.ofEpochMilli(end));
    }
    double from = first - column.width();
    double until = last + 2 * column.width();
    MappingType type = column.source().type();
    Options ends = holds(type, from) ? Options.NONE.with("gte", from) : Options.NONE;
    return Filters.range(
        column.source().path(), holds(type, until) ? ends.with("lt", until) : ends);
  }

  /** The engines refuse a bound that the field's type cannot hold. */
  private static boolean holds(MappingType type, double bound) {
    double most =
        switch (type) {
          case BYTE, SHORT, INTEGER -> Integer.MAX_VALUE;
          case HALF_FLOAT -> 65_504;
          default -> 9e18;
        };
    return bound < most && bound > (type == MappingType.UNSIGNED_LONG ? 0 : -most);
  }
}
