package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/**
 * One figure over all the buckets of an aggregation that it stands beside.
 *
 * @param <S> the scope it is valid in
 * @param <R> its result
 */
public final class SiblingPipeline<S, R> extends Aggregation<S, R>
    implements Figure<S>, PipelineOptions<SiblingPipeline<S, R>> {
  private final Function<JsonIn, R> reader;

  SiblingPipeline(AggregationSpec spec, Function<JsonIn, R> reader) {
    super(spec);
    this.reader = reader;
  }

  @Override
  AggregationPart<R> copy(AggregationSpec changed) {
    return new SiblingPipeline<S, R>(changed, reader);
  }

  @Override
  protected R read(JsonIn in) {
    return reader.apply(in);
  }
}
