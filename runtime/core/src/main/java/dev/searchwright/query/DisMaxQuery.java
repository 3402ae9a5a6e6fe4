package dev.searchwright.query;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Truth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Matches where any of some queries does, with the best one's score.
 *
 * @param <S> the scope it is valid in
 */
public final class DisMaxQuery<S> extends Clause<S, DisMaxQuery<S>> {
  DisMaxQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  DisMaxQuery<S> copy(ClauseNode changed) {
    return new DisMaxQuery<>(changed);
  }

  static <S> DisMaxQuery<S> of(Collection<? extends Query<S>> queries) {
    List<Fragment> present = new ArrayList<>();
    int depth = 0;
    Truth truth = Truth.NEVER;
    for (Query<S> query : queries.isEmpty() ? List.of(Queries.<S>matchNone()) : queries) {
      QueryNode given = NodeValues.condition(query);
      if (!given.isAbsent()) {
        QueryNode scored = given.scored();
        present.add(scored);
        depth = Math.max(depth, scored.depth() + 1);
        truth = truth.or(scored.truth());
      }
    }
    return new DisMaxQuery<>(
        OperandNode.of(QueryType.DIS_MAX, null, "queries", Fragment.array(present))
            .knowing(depth, truth));
  }

  /** Adds this share, from 0 to 1, of the other queries' scores to the best one. */
  public DisMaxQuery<S> tieBreaker(double share) {
    return withFraction("tie_breaker", share);
  }
}
