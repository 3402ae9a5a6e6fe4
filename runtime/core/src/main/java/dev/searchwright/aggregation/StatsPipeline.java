package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/**
 * Several figures over all the buckets of an aggregation that it stands beside.
 *
 * @param <S> the scope it is valid in
 * @param <R> its result
 */
public final class StatsPipeline<S, R> extends Aggregation<S, R>
    implements PipelineOptions<StatsPipeline<S, R>> {
  private final Function<JsonIn, R> reader;

  StatsPipeline(AggregationSpec spec, Function<JsonIn, R> reader) {
    super(spec);
    this.reader = reader;
  }

  @Override
  AggregationPart<R> copy(AggregationSpec changed) {
    return new StatsPipeline<S, R>(changed, reader);
  }

  @Override
  protected R read(JsonIn in) {
    return reader.apply(in);
  }
}
