package dev.searchwright.aggregation;

import java.util.OptionalDouble;

/**
 * A figure for each bucket, calculated by a script from the bucket's other figures.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class BucketScript<S> extends ParentPipeline
    implements SubAggregation<S>, Figure<S>, PipelineOptions<BucketScript<S>> {
  BucketScript(AggregationSpec spec) {
    super(spec);
  }

  @Override
  AggregationPart<OptionalDouble> copy(AggregationSpec changed) {
    return new BucketScript<S>(changed);
  }
}
