package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;

/**
 * The option of aggregations that read a field's values as they are.
 *
 * @param <V> the Java type of the values
 * @param <A> the aggregation's class
 */
public interface MissingValue<V, A> extends AggregationOptions<A> {
  /** Counts documents without a value as if they had this one. They are left out otherwise. */
  default A missing(V value) {
    AggregationSpec spec = AggregationPart.of(this).spec;
    FieldModel<V> field = Values.field(spec);
    Options options = Values.missing(spec.options, field, value);
    return AggregationPart.change(this, spec.with(Values.typed(options, field)));
  }
}
