package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/**
 * One figure about a field's values: how many there are, or the first or last of its dates.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the values
 * @param <R> the figure's type
 */
public final class ValueMetricAggregation<S, V, R> extends Aggregation<S, R>
    implements Measure<S>, MissingValue<V, ValueMetricAggregation<S, V, R>> {
  private final Function<JsonIn, R> value;

  ValueMetricAggregation(AggregationSpec spec, Function<JsonIn, R> value) {
    super(spec);
    this.value = value;
  }

  @Override
  AggregationPart<R> copy(AggregationSpec changed) {
    return new ValueMetricAggregation<S, V, R>(changed, value);
  }

  @Override
  protected R read(JsonIn in) {
    return in.requiredMember("value", value);
  }
}
