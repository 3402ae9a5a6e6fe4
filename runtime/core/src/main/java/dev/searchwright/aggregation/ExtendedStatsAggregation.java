package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;

/**
 * The statistics of a field's numbers, with their spread.
 *
 * @param <S> the scope it is valid in
 */
public final class ExtendedStatsAggregation<S> extends Aggregation<S, ExtendedStats>
    implements StatsMeasures<S>, MissingNumber<ExtendedStatsAggregation<S>> {
  ExtendedStatsAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Puts the bounds so many standard deviations from the mean; 2 by default. */
  public ExtendedStatsAggregation<S> sigma(double deviations) {
    return AggregationPart.set(this, "sigma", Fragment.of(Checks.notNegative(deviations, "sigma")));
  }

  /** The population's variance, to order buckets by or to feed to a pipeline. */
  public Measure<S> variance() {
    return FigurePath.of(this, ".variance");
  }

  /** The population's standard deviation, to order buckets by or to feed to a pipeline. */
  public Measure<S> stdDeviation() {
    return FigurePath.of(this, ".std_deviation");
  }

  @Override
  AggregationPart<ExtendedStats> copy(AggregationSpec changed) {
    return new ExtendedStatsAggregation<S>(changed);
  }

  @Override
  protected ExtendedStats read(JsonIn in) {
    return new ExtendedStats(in);
  }
}
