package dev.searchwright.aggregation;

/**
 * The figures of a statistics aggregation, to order buckets by or to feed to a pipeline.
 *
 * @param <S> the scope it is valid in
 */
public sealed interface StatsMeasures<S> permits StatsAggregation, ExtendedStatsAggregation {
  /** The number of values. */
  default Measure<S> count() {
    return FigurePath.of(AggregationPart.of(this), ".count");
  }

  /** The smallest value. */
  default Measure<S> min() {
    return FigurePath.of(AggregationPart.of(this), ".min");
  }

  /** The largest value. */
  default Measure<S> max() {
    return FigurePath.of(AggregationPart.of(this), ".max");
  }

  /** The mean. */
  default Measure<S> avg() {
    return FigurePath.of(AggregationPart.of(this), ".avg");
  }

  /** The total. */
  default Measure<S> sum() {
    return FigurePath.of(AggregationPart.of(this), ".sum");
  }
}
