package dev.searchwright.aggregation;

/**
 * The option of aggregations that calculate with a field's numbers.
 *
 * @param <A> the aggregation's class
 */
public interface MissingNumber<A> extends AggregationOptions<A> {
  /** Counts documents without a value as if they had this one. They are left out otherwise. */
  default A missing(double value) {
    return AggregationPart.set(
        this, "missing", Values.number(AggregationPart.of(this).spec.field(), value));
  }
}
