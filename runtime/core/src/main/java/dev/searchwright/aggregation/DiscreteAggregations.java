package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;

/**
 * Aggregations on any values but fractions, such as keywords and text with {@code fielddata}.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface DiscreteAggregations<S, V> extends ValueAggregations<S, V> {
  /** A bucket for each value that only one document has, or only a few. */
  default RareTermsAggregation<S, V> rareTerms() {
    return new RareTermsAggregation<>(discrete(AggregationType.RARE_TERMS));
  }

  /** A bucket for each value that is more frequent in the documents at hand than in the index. */
  default SignificantTermsAggregation<S, V> significantTerms() {
    return new SignificantTermsAggregation<>(discrete(AggregationType.SIGNIFICANT_TERMS));
  }

  private AggregationSpec discrete(AggregationType type) {
    FieldModel<V> field = FieldModel.of(this);
    Checks.that(
        !Values.isFraction(field),
        field.path(),
        "is mapped as " + field.type() + ", and " + type + " takes no fractions");
    return AggregationSpec.of(type, this);
  }
}
