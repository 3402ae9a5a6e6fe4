package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NestedNode;

/**
 * Matches a child when its parent matches, with the parent's score.
 *
 * @param <S> the scope it is valid in, which is the child's class
 * @param <P> the parent's class
 */
public final class HasParentQuery<S, P> extends Clause<S, HasParentQuery<S, P>> {
  HasParentQuery(ClauseNode clause) {
    super(clause);
  }

  /** Matches nothing in an index that lacks the join, instead of failing. */
  public HasParentQuery<S, P> ignoreUnmapped() {
    return with(options.with("ignore_unmapped", true));
  }

  /** Also fetches the parent. The result is the key to it in each hit. */
  public InnerHitsQuery<S, P, P> innerHits() {
    return JoinedClass.innerHits((NestedNode) clause);
  }

  @Override
  HasParentQuery<S, P> copy(ClauseNode changed) {
    return new HasParentQuery<>(changed);
  }
}
