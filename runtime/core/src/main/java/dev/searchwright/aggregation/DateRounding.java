package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.codec.Timeline;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Map;
import java.util.Objects;

/** Intervals, time zones and keys of the aggregations that round dates. */
final class DateRounding {
  private static final Map<CalendarInterval, Duration> FIRST_STARTS =
      Map.of(
          CalendarInterval.MINUTE, Duration.ofMinutes(1),
          CalendarInterval.HOUR, Duration.ofHours(1),
          CalendarInterval.DAY, Duration.ofDays(1),
          CalendarInterval.WEEK, Duration.ofDays(4),
          CalendarInterval.MONTH, Duration.ofDays(31),
          CalendarInterval.QUARTER, Duration.ofDays(90),
          CalendarInterval.YEAR, Duration.ofDays(365));

  private DateRounding() {}

  static AggregationSpec interval(AggregationSpec spec, CalendarInterval interval) {
    requireKey(spec, firstStart(interval), "the interval " + interval);
    return spec.with(spec.options.with("calendar_interval", interval));
  }

  static AggregationSpec interval(AggregationSpec spec, Duration interval) {
    String text = Durations.text(interval, "The interval");
    requireKey(spec, interval, "the interval " + text);
    return spec.with("fixed_interval", Fragment.of(text));
  }

  static AggregationSpec offset(AggregationSpec spec, Duration offset) {
    requireKey(spec, Checks.present(offset, "The offset"), "the offset " + offset);
    return spec.with("offset", Fragment.of(offset.toMillis()));
  }

  static AggregationSpec zone(AggregationSpec spec, ZoneId zone) {
    if (!Checks.present(zone, "The time zone").normalized().equals(ZoneOffset.UTC)) {
      requireKey(spec, Duration.ofHours(1), "the time zone " + zone);
    }
    return spec.with("time_zone", Fragment.of(zone.getId()));
  }

  /** The engine prints with the first format, and still parses our dates with the second. */
  static AggregationSpec format(AggregationSpec spec, String pattern) {
    try {
      new DateTimeFormatterBuilder().appendPattern(Checks.notBlank(pattern, "The format"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The format \"" + pattern + "\" is not a DateTimeFormatter pattern: " + e.getMessage(),
          e);
    }
    return spec.with("format", Fragment.of(pattern + "||" + IsoInstants.FORMAT));
  }

  /** Reads a key. A type that has an offset gets that of the aggregation's time zone. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The aggregation's type vouches for V.
  static <V> V key(AggregationSpec spec, JsonIn in) {
    FieldModel<V> field = Values.field(spec);
    V key = field.readKey(in);
    if (key instanceof OffsetDateTime time) {
      return field
          .storage()
          .type()
          .cast(time.atZoneSameInstant(zoneOf(spec, time.getOffset())).toOffsetDateTime());
    }
    return key instanceof ZonedDateTime time
        ? field.storage().type().cast(time.withZoneSameInstant(zoneOf(spec, time.getZone())))
        : key;
  }

  private static ZoneId zoneOf(AggregationSpec spec, ZoneId otherwise) {
    String id = spec.options.text("time_zone");
    return id == null ? otherwise : ZoneId.of(id);
  }

  static <V> long millis(FieldModel<V> field, V date) {
    return field.encode(date, timeline(field).toInstant()).toEpochMilli();
  }

  /** The start of the first bucket after the epoch. */
  static Duration firstStart(CalendarInterval interval) {
    return Objects.requireNonNull(FIRST_STARTS.get(Checks.present(interval, "The interval")));
  }

  /** Whether the field's Java type can name the moment so long after the epoch. */
  static <V> boolean holds(FieldModel<V> field, Duration sinceEpoch) {
    Instant moment = Instant.EPOCH.plus(sinceEpoch);
    Timeline<V> timeline = timeline(field);
    return timeline.fromInstant().andThen(timeline.toInstant()).apply(moment).equals(moment);
  }

  /** A LocalDate key would name the wrong day for a bucket that starts at 23:00. */
  static void requireKey(AggregationSpec spec, Duration start, String cause) {
    FieldModel<?> field = spec.field();
    if (!holds(field, start)) {
      throw new IllegalArgumentException(
          "%s: a %s cannot name the start of a bucket with %s. Do without, or store an Instant"
              .formatted(field.path(), field.storage().type().getSimpleName(), cause));
    }
  }

  private static <V> Timeline<V> timeline(FieldModel<V> field) {
    return Objects.requireNonNull(field.codec().timeline(), field.path());
  }
}
