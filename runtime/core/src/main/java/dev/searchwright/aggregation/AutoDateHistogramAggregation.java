package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;

/**
 * A date histogram whose interval the engine chooses, to stay within a number of buckets.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the dates
 */
public final class AutoDateHistogramAggregation<S, V>
    extends SeriesAggregation<S, V, AutoDateBuckets<S, V>, AutoDateHistogramAggregation<S, V>>
    implements DateOptions<V, AutoDateHistogramAggregation<S, V>> {
  private AutoDateHistogramAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Starts with the shortest unit that the field's Java type can tell apart. */
  static <S, V> AutoDateHistogramAggregation<S, V> of(AggregationSpec spec) {
    AutoDateHistogramAggregation<S, V> histogram = new AutoDateHistogramAggregation<>(spec);
    if (!DateRounding.holds(spec.field(), Duration.ofSeconds(1))) {
      for (CalendarInterval unit : CalendarInterval.values()) {
        if (DateRounding.holds(spec.field(), DateRounding.firstStart(unit))) {
          return histogram.minimumInterval(unit);
        }
      }
    }
    return histogram;
  }

  /** Keeps the interval at this unit or longer: a minute, an hour, a day, a month or a year. */
  public AutoDateHistogramAggregation<S, V> minimumInterval(CalendarInterval unit) {
    Checks.that(
        unit != CalendarInterval.WEEK && unit != CalendarInterval.QUARTER,
        "The minimum interval",
        "cannot be " + unit + ": use DAY, MONTH or YEAR");
    DateRounding.requireKey(spec, DateRounding.firstStart(unit), "the interval " + unit);
    return new AutoDateHistogramAggregation<>(
        spec.with(spec.options.with("minimum_interval", unit)));
  }

  @Override
  V key(JsonIn in) {
    return DateRounding.key(spec, in);
  }

  @Override
  AggregationPart<AutoDateBuckets<S, V>> copy(AggregationSpec changed) {
    return new AutoDateHistogramAggregation<S, V>(changed);
  }

  @Override
  protected AutoDateBuckets<S, V> read(JsonIn in) {
    return new AutoDateBuckets<>(in, spec, keys());
  }
}
