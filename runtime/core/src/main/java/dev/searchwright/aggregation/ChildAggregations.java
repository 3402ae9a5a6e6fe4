package dev.searchwright.aggregation;

import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationType;

/**
 * The aggregation that crosses from children to their parents.
 *
 * @param <D> the child's class
 * @param <P> the parent's class
 */
public interface ChildAggregations<D, P> extends HasModel<D> {
  /**
   * One bucket of these documents' parents, each once, under which their fields can be aggregated.
   */
  default SingleBucketAggregation<D, P> parent() {
    return new SingleBucketAggregation<>(
        AggregationSpec.across(AggregationType.PARENT, Relation.of(this)));
  }
}
