package dev.searchwright.aggregation;

import java.util.OptionalDouble;

/**
 * Drops the buckets for which a script is false. It sees only those that its parent returns.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class BucketSelector<S> extends ParentPipeline
    implements SubAggregation<S>, PipelineOptions<BucketSelector<S>> {
  BucketSelector(Settings settings) {
    super(settings);
  }

  @Override
  AggregationPart<OptionalDouble> copy(Settings changed) {
    return new BucketSelector<S>(changed);
  }
}
