package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;

/**
 * The number of distinct values.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the values
 */
public final class CardinalityAggregation<S, V> extends Aggregation<S, Long>
    implements Measure<S>, MissingValue<V, CardinalityAggregation<S, V>> {
  CardinalityAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Counts almost exactly up to this many values, and estimates above; 3000 by default. */
  public CardinalityAggregation<S, V> precisionThreshold(int values) {
    return AggregationPart.atLeast(this, "precision_threshold", 0, values);
  }

  @Override
  AggregationPart<Long> copy(AggregationSpec changed) {
    return new CardinalityAggregation<S, V>(changed);
  }

  @Override
  protected Long read(JsonIn in) {
    return (long) Replies.sum(in);
  }
}
