package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;

/**
 * The count, extremes, mean and total of a field's numbers.
 *
 * @param <S> the scope it is valid in
 */
public final class StatsAggregation<S> extends Aggregation<S, Stats>
    implements StatsMeasures<S>, MissingNumber<StatsAggregation<S>> {
  StatsAggregation(AggregationSpec spec) {
    super(spec);
  }

  @Override
  AggregationPart<Stats> copy(AggregationSpec changed) {
    return new StatsAggregation<S>(changed);
  }

  @Override
  protected Stats read(JsonIn in) {
    return new Stats(in);
  }
}
