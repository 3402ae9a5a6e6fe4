package dev.searchwright.field;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.DiscreteAggregations;
import dev.searchwright.aggregation.GeoAggregations;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Function;

/**
 * For generated code: an aggregation whose field is still to be chosen. Each method stands for the
 * descriptors' method of the same name and parameters. The lambdas are here because, in each
 * generated class, they would take a good part of the time to compile it.
 */
public final class FieldOperation {
  private final Function<Descriptor<?, ?>, RootAggregation<?, ?>> operation;

  private FieldOperation(Function<Descriptor<?, ?>, RootAggregation<?, ?>> operation) {
    this.operation = operation;
  }

  /** For generated code. */
  public static FieldOperation terms() {
    return new FieldOperation(field -> value(field).terms());
  }

  /** For generated code. */
  public static FieldOperation cardinality() {
    return new FieldOperation(field -> value(field).cardinality());
  }

  /** For generated code. */
  public static FieldOperation valueCount() {
    return new FieldOperation(field -> value(field).valueCount());
  }

  /** For generated code. */
  public static FieldOperation whereMissing() {
    return new FieldOperation(field -> value(field).whereMissing());
  }

  /** For generated code. */
  public static FieldOperation rareTerms() {
    return new FieldOperation(field -> discrete(field).rareTerms());
  }

  /** For generated code. */
  public static FieldOperation significantTerms() {
    return new FieldOperation(field -> discrete(field).significantTerms());
  }

  /** For generated code. */
  public static FieldOperation diversifiedSampler(int shardSize, int maxDocsPerValue) {
    return new FieldOperation(
        field ->
            ((SamplerAggregations<?, ?>) field).diversifiedSampler(shardSize, maxDocsPerValue));
  }

  /** For generated code. */
  public static FieldOperation min() {
    return new FieldOperation(
        field -> field instanceof DateAggregations<?, ?> date ? date.min() : number(field).min());
  }

  /** For generated code. */
  public static FieldOperation max() {
    return new FieldOperation(
        field -> field instanceof DateAggregations<?, ?> date ? date.max() : number(field).max());
  }

  /** For generated code. */
  public static FieldOperation avg() {
    return new FieldOperation(field -> number(field).avg());
  }

  /** For generated code. */
  public static FieldOperation sum() {
    return new FieldOperation(field -> number(field).sum());
  }

  /** For generated code. */
  public static FieldOperation medianAbsoluteDeviation() {
    return new FieldOperation(field -> number(field).medianAbsoluteDeviation());
  }

  /** For generated code. */
  public static FieldOperation stats() {
    return new FieldOperation(field -> number(field).stats());
  }

  /** For generated code. */
  public static FieldOperation extendedStats() {
    return new FieldOperation(field -> number(field).extendedStats());
  }

  /** For generated code. */
  public static FieldOperation percentiles() {
    return new FieldOperation(field -> number(field).percentiles());
  }

  /** For generated code. */
  public static FieldOperation percentiles(double percent, double... more) {
    return new FieldOperation(field -> number(field).percentiles(percent, more));
  }

  /** For generated code. */
  public static FieldOperation percentiles(Collection<? extends Number> percents) {
    return new FieldOperation(field -> number(field).percentiles(percents));
  }

  /** For generated code. */
  public static FieldOperation percentileRanks(double value, double... more) {
    return new FieldOperation(field -> number(field).percentileRanks(value, more));
  }

  /** For generated code. */
  public static FieldOperation percentileRanks(Collection<? extends Number> values) {
    return new FieldOperation(field -> number(field).percentileRanks(values));
  }

  /** For generated code. */
  public static FieldOperation histogram(double interval) {
    return new FieldOperation(field -> number(field).histogram(interval));
  }

  /** For generated code. */
  public static FieldOperation variableWidthHistogram(int buckets) {
    return new FieldOperation(field -> number(field).variableWidthHistogram(buckets));
  }

  /** For generated code. */
  public static <N extends Number> FieldOperation range(Collection<Range<N>> ranges) {
    return new FieldOperation(field -> number(field).range(ranges));
  }

  /** For generated code. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <N extends Number> FieldOperation range(Range<N> first, Range<N>... more) {
    return range(Lists.prepend(first, Arrays.asList(more)));
  }

  /** For generated code. */
  public static FieldOperation dateHistogram(CalendarInterval interval) {
    return new FieldOperation(field -> date(field).dateHistogram(interval));
  }

  /** For generated code. */
  public static FieldOperation dateHistogram(Duration interval) {
    return new FieldOperation(field -> date(field).dateHistogram(interval));
  }

  /** For generated code. */
  public static FieldOperation autoDateHistogram(int buckets) {
    return new FieldOperation(field -> date(field).autoDateHistogram(buckets));
  }

  /** For generated code. */
  public static FieldOperation dateMathRange(Collection<Range<DateMath>> ranges) {
    return new FieldOperation(field -> date(field).dateMathRange(ranges));
  }

  /** For generated code. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static FieldOperation dateMathRange(Range<DateMath> first, Range<DateMath>... more) {
    return dateMathRange(Lists.prepend(first, Arrays.asList(more)));
  }

  /** For generated code. */
  public static FieldOperation dateMathRange(Collection<Range<DateMath>> ranges, ZoneId zone) {
    return new FieldOperation(field -> date(field).dateMathRange(ranges, zone));
  }

  /** For generated code. */
  public static FieldOperation dateMathRange(
      Collection<Range<DateMath>> ranges, ZoneId zone, String format) {
    return new FieldOperation(field -> date(field).dateMathRange(ranges, zone, format));
  }

  /** For generated code. */
  public static FieldOperation geoBounds() {
    return new FieldOperation(field -> point(field).geoBounds());
  }

  /** For generated code. */
  public static FieldOperation geoCentroid() {
    return new FieldOperation(field -> point(field).geoCentroid());
  }

  /** For generated code. */
  public static FieldOperation geoDistance(GeoPoint origin, Collection<Range<Distance>> rings) {
    return new FieldOperation(field -> point(field).geoDistance(origin, rings));
  }

  /** For generated code. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static FieldOperation geoDistance(
      GeoPoint origin, Range<Distance> first, Range<Distance>... more) {
    return geoDistance(origin, Lists.prepend(first, Arrays.asList(more)));
  }

  /** For generated code. */
  public static FieldOperation geohashGrid(int precision) {
    return new FieldOperation(field -> point(field).geohashGrid(precision));
  }

  /** For generated code. */
  public static FieldOperation geotileGrid(int zoom) {
    return new FieldOperation(field -> point(field).geotileGrid(zoom));
  }

  RootAggregation<?, ?> on(Descriptor<?, ?> field) {
    return operation.apply(field);
  }

  private static ValueAggregations<?, ?> value(Descriptor<?, ?> field) {
    return (ValueAggregations<?, ?>) field;
  }

  private static DiscreteAggregations<?, ?> discrete(Descriptor<?, ?> field) {
    return (DiscreteAggregations<?, ?>) field;
  }

  private static NumberAggregations<?, ?> number(Descriptor<?, ?> field) {
    return (NumberAggregations<?, ?>) field;
  }

  private static DateAggregations<?, ?> date(Descriptor<?, ?> field) {
    return (DateAggregations<?, ?>) field;
  }

  private static GeoAggregations<?> point(Descriptor<?, ?> field) {
    return (GeoAggregations<?>) field;
  }
}
