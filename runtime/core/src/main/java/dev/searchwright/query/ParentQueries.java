package dev.searchwright.query;

import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;

/**
 * The door from the conditions on a child to those on its parent.
 *
 * @param <D> the parent's class
 */
public interface ParentQueries<D> extends HasModel<D> {
  /**
   * Matches when one child meets the whole condition. An absent condition stays absent.
   *
   * <pre>{@code
   * QUESTION.search().where(QUESTION.hasChild(ANSWER, ANSWER.votes.gte(10)));
   * }</pre>
   *
   * @param <C> the child's class
   */
  default <C> HasChildQuery<D, C> hasChild(ChildQueries<C, D, ?> child, Query<C> condition) {
    return new HasChildQuery<>(
        NestedNode.onChild(Relation.of(child), NodeValues.condition(condition)));
  }
}
