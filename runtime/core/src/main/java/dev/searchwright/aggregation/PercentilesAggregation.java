package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.Set;

/**
 * Estimates of the values at some percents of a field's numbers, or of the percents at some values.
 *
 * @param <S> the scope it is valid in
 */
public final class PercentilesAggregation<S> extends Aggregation<S, Percentiles>
    implements MissingNumber<PercentilesAggregation<S>> {
  private final Set<Double> points;

  PercentilesAggregation(AggregationSpec spec, Set<Double> points) {
    super(spec);
    this.points = points;
  }

  /** The figure for one of the percents or values, to order buckets by or to feed to a pipeline. */
  public Measure<S> at(double point) {
    Percentiles.requireAsked(points, point);
    return FigurePath.of(this, "[" + point + "]");
  }

  @Override
  AggregationPart<Percentiles> copy(AggregationSpec changed) {
    return new PercentilesAggregation<S>(changed, points);
  }

  @Override
  protected Percentiles read(JsonIn in) {
    return new Percentiles(in, points);
  }
}
