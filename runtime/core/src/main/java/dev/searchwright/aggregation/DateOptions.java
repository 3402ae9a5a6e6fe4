package dev.searchwright.aggregation;

import java.time.ZoneId;

/**
 * The options of date histograms.
 *
 * @param <V> the Java type of the dates
 * @param <A> the aggregation's class
 */
public interface DateOptions<V, A> extends MissingValue<V, A> {
  /**
   * Starts days and longer units in this zone instead of UTC. An {@code OffsetDateTime} or {@code
   * ZonedDateTime} key is in the zone; a {@code LocalDateTime} key is in UTC, as its field is.
   * Dates without a time of day have no zone, and refuse one.
   */
  default A timeZone(ZoneId zone) {
    return AggregationPart.change(this, DateRounding.zone(AggregationPart.of(this).spec, zone));
  }

  /** Prints {@link KeyedBucket#keyAsString} with a {@code DateTimeFormatter} pattern. */
  default A format(String pattern) {
    return AggregationPart.change(
        this, DateRounding.format(AggregationPart.of(this).spec, pattern));
  }
}
