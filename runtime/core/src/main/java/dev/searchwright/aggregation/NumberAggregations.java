package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.Range;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Aggregations on numbers. The engine calculates in doubles, so a whole number past 2^53 is
 * rounded.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface NumberAggregations<S, V> extends ValueAggregations<S, V> {
  /** The mean; empty if there are no values. */
  default MetricAggregation<S, OptionalDouble> avg() {
    return metric(AggregationType.AVG, this);
  }

  /** The smallest value; empty if there are none. */
  default MetricAggregation<S, OptionalDouble> min() {
    return metric(AggregationType.MIN, this);
  }

  /** The largest value; empty if there are none. */
  default MetricAggregation<S, OptionalDouble> max() {
    return metric(AggregationType.MAX, this);
  }

  /** The total; 0 if there are no values. */
  default MetricAggregation<S, Double> sum() {
    return new MetricAggregation<>(AggregationSpec.of(AggregationType.SUM, this), Replies::sum);
  }

  /** An estimate of the median distance from the median; empty if there are no values. */
  default MetricAggregation<S, OptionalDouble> medianAbsoluteDeviation() {
    return metric(AggregationType.MEDIAN_ABSOLUTE_DEVIATION, this);
  }

  /** The mean, with each document counted as much as its one weight; empty without values. */
  default WeightedAvgAggregation<S> weightedAvg(NumberAggregations<S, ?> weight) {
    FieldModel<?> weights = FieldModel.of(weight);
    Checks.that(
        !weights.isList() || weights.definition() != null,
        weights.path(),
        "can have several values, and a document has one weight: use a field or script with one");
    return WeightedAvgAggregation.of(
        AggregationSpec.of(AggregationType.WEIGHTED_AVG, this).with(Options.NONE),
        Values.source(this),
        Values.source(weight));
  }

  /** The count, extremes, mean and total. */
  default StatsAggregation<S> stats() {
    return new StatsAggregation<>(AggregationSpec.of(AggregationType.STATS, this));
  }

  /** The statistics, with variance and standard deviation. */
  default ExtendedStatsAggregation<S> extendedStats() {
    return new ExtendedStatsAggregation<>(AggregationSpec.of(AggregationType.EXTENDED_STATS, this));
  }

  /** Estimates of the values at the engines' default percents: 1, 5, 25, 50, 75, 95 and 99. */
  default PercentilesAggregation<S> percentiles() {
    return percentiles(1, 5, 25, 50, 75, 95, 99);
  }

  /** Estimates of the values at some percents, from 0 to 100; 50 is the median. */
  default PercentilesAggregation<S> percentiles(double percent, double... more) {
    return percentiles(Percentiles.points(percent, more));
  }

  /** The same for percents that are chosen at run time. There must be one at least. */
  default PercentilesAggregation<S> percentiles(Collection<? extends Number> percents) {
    Set<Double> points = Percentiles.points(percents);
    return new PercentilesAggregation<>(
        AggregationSpec.of(AggregationType.PERCENTILES, this)
            .with("percents", Percentiles.percents(points)),
        points);
  }

  /** Estimates of the percent of values at or below each of some numbers. */
  default PercentilesAggregation<S> percentileRanks(double value, double... more) {
    return percentileRanks(Percentiles.points(value, more));
  }

  /** The same for numbers that are chosen at run time. There must be one at least. */
  default PercentilesAggregation<S> percentileRanks(Collection<? extends Number> values) {
    Set<Double> points = Percentiles.points(values);
    return new PercentilesAggregation<>(
        AggregationSpec.of(AggregationType.PERCENTILE_RANKS, this)
            .with("values", Percentiles.array(points)),
        points);
  }

  /** A bucket for each interval of this width. */
  default HistogramAggregation<S> histogram(double interval) {
    return new HistogramAggregation<>(intervals(interval));
  }

  /**
   * At most this many buckets, from 1 to 1,000, around the places where values lie close together,
   * lowest first. It cannot be on a list, nor stand under a sampler or an aggregation with many
   * buckets. It takes no children, as the engines give them the documents of other buckets: pass
   * its bounds to {@link #range} for that.
   */
  default PlainAggregation<S, List<VariableWidthBucket>> variableWidthHistogram(int buckets) {
    FieldModel<V> field = FieldModel.of(this);
    Checks.that(
        !field.isList(),
        field.path(),
        "can have several values, and variableWidthHistogram would count a document once for each: use histogram(…)");
    // A shard makes 50 clusters for each bucket, from a buffer of at most 50,000 values.
    Checks.between(1, 1000, buckets, "The number of buckets");
    return new PlainAggregation<>(
        AggregationSpec.of(AggregationType.VARIABLE_WIDTH_HISTOGRAM, this)
            .with("buckets", Fragment.of(buckets)),
        VariableWidthBucket::readAll);
  }

  /** The start of every interval of this width, as a source of {@link Aggregations#composite}. */
  default KeySource<S, Double> histogramSource(double interval) {
    return new KeySource<>(intervals(interval), JsonIn::doubleValue);
  }

  /** A bucket for each range: {@link Range#lt}, {@link Range#halfOpen} or {@link Range#gte}. */
  default <N extends Number> RangeAggregation<S, Number, Range<N>> range(
      Collection<Range<N>> ranges) {
    FieldModel<V> field = FieldModel.of(this);
    return RangeAggregation.of(
        AggregationSpec.of(AggregationType.RANGE, this), ranges, end -> Values.number(field, end));
  }

  private static <S> MetricAggregation<S, OptionalDouble> metric(
      AggregationType type, HasModel<?> field) {
    return new MetricAggregation<>(AggregationSpec.of(type, field), Replies::number);
  }

  private AggregationSpec intervals(double interval) {
    Checks.that(
        Checks.finite(interval, "The interval") > 0,
        "The interval",
        "must be above 0, but is " + interval);
    return AggregationSpec.of(AggregationType.HISTOGRAM, this)
        .with("interval", Fragment.of(interval));
  }
}
