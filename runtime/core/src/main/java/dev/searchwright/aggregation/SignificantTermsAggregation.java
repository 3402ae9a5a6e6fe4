package dev.searchwright.aggregation;

import dev.searchwright.internal.dialect.BucketReplies;
import dev.searchwright.internal.json.JsonIn;

/**
 * A bucket for each value that is more frequent in the documents at hand than in the background.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the values
 */
public final class SignificantTermsAggregation<S, V>
    extends MultiBucketAggregation<
        S, V, SignificantBuckets<S, V>, SignificantTermsAggregation<S, V>>
    implements SignificanceOptions<S, V, SignificantTermsAggregation<S, V>> {
  SignificantTermsAggregation(AggregationSpec spec) {
    super(spec);
  }

  @Override
  AggregationPart<SignificantBuckets<S, V>> copy(AggregationSpec changed) {
    return new SignificantTermsAggregation<S, V>(changed);
  }

  @Override
  protected SignificantBuckets<S, V> read(JsonIn in) {
    return new SignificantBuckets<>(BucketReplies.unheld(in, "{\"buckets\":[]}"), spec, keys());
  }
}
