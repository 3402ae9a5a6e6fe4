package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/**
 * One figure calculated from a field's numbers.
 *
 * @param <S> the scope it is valid in
 * @param <R> the figure's type
 */
public final class MetricAggregation<S, R> extends Aggregation<S, R>
    implements Measure<S>, MissingNumber<MetricAggregation<S, R>> {
  private final Function<JsonIn, R> reader;

  MetricAggregation(AggregationSpec spec, Function<JsonIn, R> reader) {
    super(spec);
    this.reader = reader;
  }

  @Override
  AggregationPart<R> copy(AggregationSpec changed) {
    return new MetricAggregation<S, R>(changed, reader);
  }

  @Override
  protected R read(JsonIn in) {
    return reader.apply(in);
  }
}
