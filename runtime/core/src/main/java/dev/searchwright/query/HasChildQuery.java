package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.rules.Counts;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NestedNode;

/**
 * Matches a parent when one of its children matches.
 *
 * @param <S> the scope it is valid in, which is the parent's class
 * @param <C> the child's class
 */
public final class HasChildQuery<S, C> extends NestedClause<S, HasChildQuery<S, C>> {
  private static final String LEAST = "min_children";
  private static final String MOST = "max_children";

  HasChildQuery(ClauseNode clause) {
    super(clause);
  }

  /** Requires this many matching children; 1 by default. */
  public HasChildQuery<S, C> minChildren(int children) {
    return withCount(LEAST, 1, children).checked();
  }

  /** Allows at most this many matching children. A parent with none still does not match. */
  public HasChildQuery<S, C> maxChildren(int children) {
    return withCount(MOST, 1, children).checked();
  }

  /** Also fetches the children that match. The result is the key to them in each hit. */
  public InnerHitsQuery<S, C, C> innerHits() {
    return JoinedClass.innerHits((NestedNode) clause);
  }

  private HasChildQuery<S, C> checked() {
    Checks.that(
        Counts.of(options, LEAST, 1) <= Counts.of(options, MOST, Long.MAX_VALUE),
        describe("minChildren"),
        "must not be above maxChildren");
    return this;
  }

  @Override
  HasChildQuery<S, C> copy(ClauseNode changed) {
    return new HasChildQuery<>(changed);
  }
}
