package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;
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
    return extreme(AggregationType.MIN);
  }

  /** The latest date; empty if there are none. */
  default ValueMetricAggregation<S, V, Optional<V>> max() {
    return extreme(AggregationType.MAX);
  }

  /** The mean of the dates, cut down to what their type holds; empty if there are none. */
  default ValueMetricAggregation<S, V, Optional<V>> avg() {
    return extreme(AggregationType.AVG);
  }

  /** The count, the earliest, the latest and the mean. */
  default PlainAggregation<S, DateStats<V>> stats() {
    return new PlainAggregation<>(
        AggregationSpec.of(AggregationType.STATS, this),
        in -> DateStats.read(in, FieldModel.of(this)));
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
        AutoDateHistogramAggregation.<S, V>of(
            AggregationSpec.of(AggregationType.AUTO_DATE_HISTOGRAM, this)),
        "buckets",
        1,
        buckets);
  }

  /** A bucket for each range: {@link Range#lt}, {@link Range#halfOpen} or {@link Range#gte}. */
  default RangeAggregation<S, V, Range<V>> dateRange(Collection<Range<V>> ranges) {
    return RangeAggregation.of(
        AggregationSpec.of(AggregationType.DATE_RANGE, this), ranges, FieldModel.of(this)::operand);
  }

  /**
   * The same, printing the ends in {@link KeyedBucket#keyAsString} with a {@code DateTimeFormatter}
   * pattern.
   */
  default RangeAggregation<S, V, Range<V>> dateRange(Collection<Range<V>> ranges, String format) {
    return formatted(dateRange(ranges), format);
  }

  /** The same with ends that the engine works out. They are rounded down, in UTC. */
  default RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Collection<Range<DateMath>> ranges) {
    return RangeAggregation.of(
        AggregationSpec.of(AggregationType.DATE_RANGE, this), ranges, Fragment::of);
  }

  /** The same with the ends rounded in a time zone; see {@link DateOptions#timeZone}. */
  default RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Collection<Range<DateMath>> ranges, ZoneId zone) {
    RangeAggregation<S, V, Range<DateMath>> inUtc = dateMathRange(ranges);
    return AggregationPart.change(inUtc, DateRounding.zone(inUtc.spec, zone));
  }

  /**
   * The same, printing the ends in {@link KeyedBucket#keyAsString} with a {@code DateTimeFormatter}
   * pattern.
   */
  default RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Collection<Range<DateMath>> ranges, ZoneId zone, String format) {
    return formatted(dateMathRange(ranges, zone), format);
  }

  private <K> RangeAggregation<S, V, K> formatted(RangeAggregation<S, V, K> ranges, String format) {
    return AggregationPart.change(ranges, DateRounding.format(ranges.spec, format));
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

  private AggregationSpec histogram() {
    return AggregationSpec.of(AggregationType.DATE_HISTOGRAM, this);
  }

  private KeySource<S, V> source(AggregationSpec spec) {
    return new KeySource<>(spec, in -> DateRounding.key(spec, in));
  }

  private ValueMetricAggregation<S, V, Optional<V>> extreme(AggregationType type) {
    FieldModel<V> field = FieldModel.of(this);
    return new ValueMetricAggregation<>(
        AggregationSpec.of(type, this),
        in -> in.isNull() ? Optional.empty() : Optional.of(field.readKey(in)));
  }
}
