package dev.searchwright.pivot;

import dev.searchwright.aggregation.TermsAggregation;
import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.internal.schema.FieldModel;

/**
 * A property whose values are kept.
 *
 * @param <R> the rollup's scope
 * @param <V> the Java type of the property
 */
public class TermsGroupField<R, V> extends GroupField<R, V> {
  private final ValueAggregations<?, V> source;

  /** For generated code. */
  public TermsGroupField(RollupDefinition<?, R> rollup, ValueAggregations<?, V> source) {
    super(rollup, FieldModel.of(source));
    this.source = source;
  }

  /** A bucket for each of the most frequent values. */
  public final TermsAggregation<R, V> terms() {
    return checked(source.terms());
  }
}
