package dev.searchwright.aggregation;

import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationType;

/**
 * The aggregation that crosses from parents to their children.
 *
 * @param <D> the parent's class
 */
public interface ParentAggregations<D> extends HasModel<D> {
  /**
   * One bucket of these documents' children, under which their fields can be aggregated.
   *
   * <pre>{@code
   * QUESTION.tags.terms().with(QUESTION.children(ANSWER).with(ANSWER.votes.avg()));
   * }</pre>
   *
   * @param <C> the child's class
   */
  default <C> SingleBucketAggregation<D, C> children(ChildAggregations<C, D> child) {
    return new SingleBucketAggregation<>(
        AggregationSpec.across(AggregationType.CHILDREN, Relation.of(child)));
  }
}
