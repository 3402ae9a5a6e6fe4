package dev.searchwright.internal.summary.source;

import dev.searchwright.Dialect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.Script;

/**
 * A group as a source of a composite aggregation.
 *
 * <p>OpenSearch adds a document to a bucket once for each of its values that fall into it, which
 * makes counts and sums too high. There a script hands over one value for each bucket. Keywords and
 * addresses need none, as the engine stores them as sets.
 */
public final class GroupSources {
  private static final String DISTINCT =
      "Set keys = new HashSet(); List values = new ArrayList(); if (doc.containsKey(params.field)) { for (def v : doc[params.field]) { %s } } return values;";
  private static final String VALUES = DISTINCT.formatted("if (keys.add(v)) { values.add(v); }");
  private static final String NUMBERS =
      DISTINCT.formatted(
          "double d = v.doubleValue(); if (keys.add(Math.floor(d / params.width) + 0.0)) { values.add(d); }");
  private static final String DATES =
      DISTINCT.formatted(
          "long t = v.toInstant().toEpochMilli(); ZoneId zone = ZoneId.of(params.zone); ZonedDateTime z = Instant.ofEpochMilli(t).atZone(zone); long key;"
              + " if (params.months > 0) { key = (long) Math.floor((z.getYear() * 12.0 + z.getMonthValue() - 1) / params.months); }"
              + " else if (params.days > 0) { key = (long) Math.floor((z.toLocalDate().toEpochDay() + 3.0) / params.days); }"
              + " else { long local = t + z.getOffset().getTotalSeconds() * 1000L; local = (long) Math.floor((double) local / params.millis) * params.millis;"
              + " key = ZonedDateTime.ofLocal(LocalDateTime.ofInstant(Instant.ofEpochMilli(local), ZoneOffset.UTC), zone, z.getOffset()).toInstant().toEpochMilli(); }"
              + " if (keys.add(key)) { values.add(t); }");

  private GroupSources() {}

  /** Whether OpenSearch would count a document more than once in one of the group's buckets. */
  public static boolean mayRepeat(Column group) {
    MappingType type = group.source().type();
    return group.source().isList() && type != MappingType.KEYWORD && type != MappingType.IP;
  }

  static Fragment of(Column group, Sender sender) {
    if (group.isScripted()) {
      return group.with(group.options().with("value_type", valueType(group.target().type())));
    }
    if (!mayRepeat(group) || sender.dialect() != Dialect.OPENSEARCH) {
      return group;
    }
    Script script =
        switch (group.type()) {
          case HISTOGRAM -> Script.of(NUMBERS).param("width", group.width());
          case DATE_HISTOGRAM -> dates(group);
          default -> Script.of(VALUES);
        };
    Options options = group.options().with("script", script.param("field", group.source().path()));
    if (group.type() == ColumnType.TERMS) {
      options = options.with("value_type", valueType(group.source().type()));
    }
    return JsonObjects.object(group.type().toString(), Fragment.of(options));
  }

  private static Script dates(Column group) {
    Interval interval = group.interval();
    long days = interval.millis() / Interval.DAY;
    return Script.of(DATES)
        .param("zone", group.zone().getId())
        .param("months", interval.isAtLeast(CalendarInterval.MONTH) ? days / 30 : 0)
        .param("days", interval.isAtLeast(CalendarInterval.DAY) ? days : 0)
        .param("millis", interval.millis());
  }

  private static String valueType(MappingType type) {
    if (type == MappingType.BOOLEAN || type == MappingType.UNSIGNED_LONG) {
      return type.toString();
    }
    return type.isSignedWhole() ? "long" : type.isFraction() ? "double" : "string";
  }
}
