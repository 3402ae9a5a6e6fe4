package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.Arrays;
import java.util.Collection;

/**
 * A bucket for each interval of numbers, keyed by its start. Empty ones in between are kept.
 *
 * @param <S> the scope it is valid in
 */
public final class HistogramAggregation<S>
    extends SeriesAggregation<S, Double, Buckets<S, Double>, HistogramAggregation<S>>
    implements MissingNumber<HistogramAggregation<S>> {
  HistogramAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Starts the intervals at this number instead of 0. */
  public HistogramAggregation<S> offset(double offset) {
    return option("offset", offset);
  }

  /** Leaves out buckets with fewer documents; 0 by default. */
  public HistogramAggregation<S> minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 0, documents);
  }

  /** Adds empty buckets so that the series reaches these numbers. It drops none. */
  public HistogramAggregation<S> extendedBounds(double min, double max) {
    return bounds(false, bound(min), bound(max));
  }

  /** Keeps only the buckets whose start, before any offset, is within these numbers. */
  public HistogramAggregation<S> hardBounds(double min, double max) {
    return bounds(true, bound(min), bound(max));
  }

  private static Fragment bound(double number) {
    return Fragment.of(Checks.finite(number, "A bound"));
  }

  /**
   * Adds keys to the order; smallest key first by default. Attach a metric before using it; a
   * bucket without a value for it comes last.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final HistogramAggregation<S> orderBy(BucketOrder<S>... keys) {
    return orderBy(Arrays.asList(keys));
  }

  /** Adds keys that are chosen at run time to the order. */
  public HistogramAggregation<S> orderBy(Collection<BucketOrder<S>> keys) {
    return new HistogramAggregation<>(spec.ordered(keys));
  }

  @Override
  Double key(JsonIn in) {
    return in.doubleValue();
  }

  @Override
  AggregationPart<Buckets<S, Double>> copy(AggregationSpec changed) {
    return new HistogramAggregation<S>(changed);
  }
}
