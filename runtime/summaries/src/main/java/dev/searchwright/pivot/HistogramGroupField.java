package dev.searchwright.pivot;

import dev.searchwright.aggregation.HistogramAggregation;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.internal.schema.FieldModel;

/**
 * A number that is kept in intervals.
 *
 * @param <R> the rollup's scope
 * @param <V> the Java type of the property
 */
public class HistogramGroupField<R, V> extends GroupField<R, V> {
  private final NumberAggregations<?, V> source;

  /** For generated code. */
  public HistogramGroupField(RollupDefinition<?, R> rollup, NumberAggregations<?, V> source) {
    super(rollup, FieldModel.of(source));
    this.source = source;
  }

  /** A bucket for each interval of this width, which must be a multiple of the stored one. */
  public final HistogramAggregation<R> histogram(double interval) {
    return checked(source.histogram(interval));
  }
}
