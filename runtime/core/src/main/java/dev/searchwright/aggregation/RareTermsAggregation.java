package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;

/**
 * A bucket for each value that few documents have, rarest first.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the values
 */
public final class RareTermsAggregation<S, V>
    extends MultiBucketAggregation<S, V, Buckets<S, V>, RareTermsAggregation<S, V>>
    implements IncludeOptions<V, RareTermsAggregation<S, V>>,
        MissingValue<V, RareTermsAggregation<S, V>> {
  RareTermsAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Takes values in up to this many documents, from 1 to 100; 1 by default. */
  public RareTermsAggregation<S, V> maxDocCount(int documents) {
    return option("max_doc_count", Checks.between(1, 100, documents, "max_doc_count"));
  }

  @Override
  AggregationPart<Buckets<S, V>> copy(AggregationSpec changed) {
    return new RareTermsAggregation<S, V>(changed);
  }
}
