package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;

/**
 * The words that are more frequent in the documents at hand than in the background. It analyses
 * each document again, so it does best under a {@code sampler}. It takes no sub-aggregations.
 *
 * @param <S> the scope it is valid in
 */
public final class SignificantTextAggregation<S>
    extends Aggregation<S, SignificantBuckets<S, String>>
    implements SignificanceOptions<S, String, SignificantTextAggregation<S>> {
  SignificantTextAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Counts a passage that several documents repeat only once. */
  public SignificantTextAggregation<S> filterDuplicateText() {
    return option("filter_duplicate_text", true);
  }

  @Override
  AggregationPart<SignificantBuckets<S, String>> copy(AggregationSpec changed) {
    return new SignificantTextAggregation<S>(changed);
  }

  @Override
  protected SignificantBuckets<S, String> read(JsonIn in) {
    return new SignificantBuckets<>(in, spec, JsonIn::text);
  }
}
