package dev.searchwright.pivot;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.DateHistogramAggregation;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.ZoneId;

/**
 * The rollup's time. Its histograms are in the rollup's zone, and refuse any other.
 *
 * @param <R> the rollup's scope
 * @param <V> the Java type of the property
 */
public class TimeGroupField<R, V> extends GroupField<R, V> {
  private final DateAggregations<?, V> source;
  private final ZoneId zone;

  /** For generated code. */
  public TimeGroupField(RollupDefinition<?, R> rollup, DateAggregations<?, V> source) {
    super(rollup, FieldModel.of(source));
    this.source = source;
    this.zone = rollup.plan.time().zone();
  }

  /** A bucket for each unit of the calendar, which must be made of whole stored intervals. */
  public final DateHistogramAggregation<R, V> dateHistogram(CalendarInterval interval) {
    return checked(source.dateHistogram(interval).timeZone(zone));
  }

  /** A bucket for each interval of a fixed length, which must be a multiple of the stored one. */
  public final DateHistogramAggregation<R, V> dateHistogram(Duration interval) {
    return checked(source.dateHistogram(interval).timeZone(zone));
  }
}
