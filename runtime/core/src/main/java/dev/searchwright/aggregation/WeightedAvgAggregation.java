package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import java.util.OptionalDouble;

/**
 * A mean in which each document counts as much as its weight.
 *
 * @param <S> the scope it is valid in
 */
public final class WeightedAvgAggregation<S> extends Aggregation<S, OptionalDouble>
    implements Measure<S>, AggregationOptions<WeightedAvgAggregation<S>> {
  private final Options value;
  private final Options weight;

  WeightedAvgAggregation(AggregationSpec spec, Options value, Options weight) {
    super(spec);
    this.value = value;
    this.weight = weight;
  }

  static <S> WeightedAvgAggregation<S> of(AggregationSpec spec, Options value, Options weight) {
    return new WeightedAvgAggregation<>(
        spec.with("value", source(value)).with("weight", source(weight)), value, weight);
  }

  private static Fragment source(Options members) {
    return Fragment.of(members.without("value_type"));
  }

  /** Counts documents without a value as if they had this one. They are left out otherwise. */
  public WeightedAvgAggregation<S> missing(double value) {
    return of(spec, this.value.with("missing", value), weight);
  }

  /** Counts documents without a weight as if they had this one. They are left out otherwise. */
  public WeightedAvgAggregation<S> missingWeight(double weight) {
    return of(spec, value, this.weight.with("missing", weight));
  }

  @Override
  AggregationPart<OptionalDouble> copy(AggregationSpec changed) {
    return new WeightedAvgAggregation<S>(changed, value, weight);
  }

  @Override
  protected OptionalDouble read(JsonIn in) {
    return Replies.number(in);
  }
}
