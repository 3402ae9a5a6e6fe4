package dev.searchwright.aggregation;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.tree.AggregationType;

/**
 * Aggregations on any field whose values can be told apart.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface ValueAggregations<S, V> extends HasModel<V> {
  /** A bucket for each of the most frequent values. */
  default TermsAggregation<S, V> terms() {
    return new TermsAggregation<>(AggregationSpec.of(AggregationType.TERMS, this));
  }

  /** Every value, as a source of {@link Aggregations#composite}. */
  default KeySource<S, V> termsSource() {
    return new KeySource<>(
        AggregationSpec.of(AggregationType.TERMS, this), in -> Values.key(FieldModel.of(this), in));
  }

  /** The number of distinct values; an estimate above a few thousand. */
  default CardinalityAggregation<S, V> cardinality() {
    AggregationSpec spec = AggregationSpec.of(AggregationType.CARDINALITY, this);
    // It alone refuses a format.
    return new CardinalityAggregation<>(spec.with(spec.options.without("format")));
  }

  /** The number of values. */
  default ValueMetricAggregation<S, V, Long> valueCount() {
    return new ValueMetricAggregation<>(
        AggregationSpec.of(AggregationType.VALUE_COUNT, this), Replies::count);
  }

  /** One bucket of the documents that have no value. */
  default SingleBucketAggregation<S, S> whereMissing() {
    return new SingleBucketAggregation<>(AggregationSpec.of(AggregationType.MISSING, this));
  }
}
