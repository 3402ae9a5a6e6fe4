package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Range;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Optional;

/**
 * Aggregations on dates, at millisecond resolution.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface DateAggregations<S, V> extends DiscreteAggregations<S, V> {
  /** The earliest date; empty if there are none. */
  default ValueMetricAggregation<S, V, Optional<V>> min() {
    return extreme("min");
  }

  /** The latest date; empty if there are none. */
  default ValueMetricAggregation<S, V, Optional<V>> max() {
    return extreme("max");
  }

  /** A bucket for each unit of the calendar, whose length follows months and summer time. */
  default DateHistogramAggregation<S, V> dateHistogram(CalendarInterval interval) {
    return new DateHistogramAggregation<>(DateRounding.interval(histogram(), interval));
  }

  /** A bucket for each interval of a fixed length, counted from the start of 1970. */
  default DateHistogramAggregation<S, V> dateHistogram(Duration interval) {
    return new DateHistogramAggregation<>(DateRounding.interval(histogram(), interval));
  }

  /** At most this many buckets, with an interval that the engine chooses. */
  default AutoDateHistogramAggregation<S, V> autoDateHistogram(int buckets) {
    return AggregationPart.atLeast(
        AutoDateHistogramAggregation.<S, V>of(Settings.of("auto_date_histogram", this)),
        "buckets",
        1,
        buckets);
  }

  /** A bucket for each range: {@link Range#lt}, {@link Range#halfOpen} or {@link Range#gte}. */
  default RangeAggregation<S, V, Range<V>> dateRange(Collection<Range<V>> ranges) {
    return RangeAggregation.of(
        Settings.of("date_range", this), ranges, FieldModel.of(this)::operand);
  }

  /** The same with ends that the engine works out. They are rounded down, in UTC. */
  default RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Collection<Range<DateMath>> ranges) {
    return RangeAggregation.of(Settings.of("date_range", this), ranges, Fragment::of);
  }

  /** The same with the ends rounded in a time zone; see {@link DateOptions#timeZone}. */
  default RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Collection<Range<DateMath>> ranges, ZoneId zone) {
    RangeAggregation<S, V, Range<DateMath>> inUtc = dateMathRange(ranges);
    return AggregationPart.change(inUtc, DateRounding.zone(inUtc.settings, zone));
  }

  /** The start of every unit of the calendar, as a source of {@link Aggregations#composite}. */
  default KeySource<S, V> dateHistogramSource(CalendarInterval interval) {
    return source(DateRounding.interval(histogram(), interval));
  }

  /** The same in a time zone; see {@link DateOptions#timeZone}. */
  default KeySource<S, V> dateHistogramSource(CalendarInterval interval, ZoneId zone) {
    return source(DateRounding.zone(DateRounding.interval(histogram(), interval), zone));
  }

  /** The start of every fixed interval, as a source of {@link Aggregations#composite}. */
  default KeySource<S, V> dateHistogramSource(Duration interval) {
    return source(DateRounding.interval(histogram(), interval));
  }

  /** The same in a time zone; see {@link DateOptions#timeZone}. */
  default KeySource<S, V> dateHistogramSource(Duration interval, ZoneId zone) {
    return source(DateRounding.zone(DateRounding.interval(histogram(), interval), zone));
  }

  private Settings histogram() {
    return Settings.of("date_histogram", this);
  }

  private KeySource<S, V> source(Settings settings) {
    // In its default zone, OpenSearch takes a short cut that fails on the page after the last.
    String zone = settings.options.text("time_zone");
    return new KeySource<>(
        zone == null || zone.equals("Z")
            ? settings.with("time_zone", Fragment.of("UTC"))
            : settings,
        in -> DateRounding.key(settings, in));
  }

  private ValueMetricAggregation<S, V, Optional<V>> extreme(String type) {
    FieldModel<V> field = FieldModel.of(this);
    return new ValueMetricAggregation<>(
        Settings.of(type, this),
        in -> in.isNull() ? Optional.empty() : Optional.of(field.readKey(in)));
  }
}
