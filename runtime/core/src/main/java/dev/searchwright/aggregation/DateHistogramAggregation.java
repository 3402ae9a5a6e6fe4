package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;

/**
 * A bucket for each interval of time, keyed by its start. Empty ones in between are kept.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the dates
 */
public final class DateHistogramAggregation<S, V>
    extends SeriesAggregation<S, V, Buckets<S, V>, DateHistogramAggregation<S, V>>
    implements DateOptions<V, DateHistogramAggregation<S, V>> {
  DateHistogramAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Starts each interval this much later, or earlier if it is negative. */
  public DateHistogramAggregation<S, V> offset(Duration offset) {
    return new DateHistogramAggregation<>(DateRounding.offset(spec, offset));
  }

  /** Leaves out buckets with fewer documents; 0 by default. */
  public DateHistogramAggregation<S, V> minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 0, documents);
  }

  /** Adds empty buckets so that the series reaches these dates. It drops none. */
  public DateHistogramAggregation<S, V> extendedBounds(V min, V max) {
    return bounds(false, bound(min), bound(max));
  }

  /** Keeps only the buckets from the one that holds min up to, not including, that of max. */
  public DateHistogramAggregation<S, V> hardBounds(V min, V max) {
    return bounds(true, bound(min), bound(max));
  }

  private Fragment bound(V date) {
    return Fragment.of(DateRounding.millis(Values.field(spec), date));
  }

  /**
   * Adds keys to the order; earliest first by default. Attach a metric before using it; a bucket
   * without a value for it comes last.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final DateHistogramAggregation<S, V> orderBy(BucketOrder<S>... keys) {
    return orderBy(Arrays.asList(keys));
  }

  /** Adds keys that are chosen at run time to the order. */
  public DateHistogramAggregation<S, V> orderBy(Collection<BucketOrder<S>> keys) {
    return new DateHistogramAggregation<>(spec.ordered(keys));
  }

  @Override
  V key(JsonIn in) {
    return DateRounding.key(spec, in);
  }

  @Override
  AggregationPart<Buckets<S, V>> copy(AggregationSpec changed) {
    return new DateHistogramAggregation<S, V>(changed);
  }
}
