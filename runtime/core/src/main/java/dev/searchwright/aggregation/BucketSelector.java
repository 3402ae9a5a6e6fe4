package dev.searchwright.aggregation;

import java.util.OptionalDouble;

/**
 * Drops the buckets for which a script is false. It sees only those that its parent returns.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class BucketSelector<S> extends ParentPipeline
    implements SubAggregation<S>, PipelineOptions<BucketSelector<S>> {
  BucketSelector(AggregationSpec spec) {
    super(spec);
  }

  @Override
  AggregationPart<OptionalDouble> copy(AggregationSpec changed) {
    return new BucketSelector<S>(changed);
  }
}
