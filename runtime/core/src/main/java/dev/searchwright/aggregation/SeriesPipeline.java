package dev.searchwright.aggregation;

import java.util.OptionalDouble;

/**
 * A figure for each bucket, calculated along the series. Only a histogram takes it.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class SeriesPipeline<S> extends ParentPipeline
    implements HistogramChild<S>, Figure<S>, PipelineOptions<SeriesPipeline<S>> {
  SeriesPipeline(AggregationSpec spec) {
    super(spec);
  }

  @Override
  AggregationPart<OptionalDouble> copy(AggregationSpec changed) {
    return new SeriesPipeline<S>(changed);
  }
}
