package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;

/**
 * The aggregations that cross between a nested path and its parent.
 *
 * @param <P> the parent scope
 * @param <S> the path's own class, which is its scope
 * @param <V> the class of one element
 */
public interface NestedAggregations<P, S, V> extends ScopeAggregations<S, V> {
  /** One bucket of this path's elements, under which its fields can be aggregated. */
  default SingleBucketAggregation<P, S> nested() {
    return new SingleBucketAggregation<>(to(AggregationType.NESTED, FieldModel.of(this)));
  }

  /** From this path's elements back to the documents, or outer elements, that hold them. */
  default SingleBucketAggregation<S, P> reverseNested() {
    return new SingleBucketAggregation<>(
        to(AggregationType.REVERSE_NESTED, FieldModel.of(this).scope()));
  }

  private AggregationSpec to(AggregationType type, FieldModel<?> scope) {
    AggregationSpec spec = AggregationSpec.of(type, type + "_" + FieldModel.of(this).safeName());
    return scope.isNested() ? spec.with("path", Fragment.of(scope.path())) : spec;
  }
}
