package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Matches where any of some queries does, with the best one's score.
 *
 * @param <S> the scope it is valid in
 */
public final class DisMaxQuery<S> extends Clause<S, DisMaxQuery<S>> {
  DisMaxQuery(Head head, Options options) {
    super(head, options);
  }

  @Override
  DisMaxQuery<S> with(Options changed) {
    return new DisMaxQuery<>(head, changed);
  }

  static <S> DisMaxQuery<S> of(Collection<? extends Query<S>> queries) {
    List<Fragment> present = new ArrayList<>();
    int depth = 0;
    int truth = NEVER;
    for (Query<S> query : queries.isEmpty() ? List.of(Queries.<S>matchNone()) : queries) {
      if (!Checks.present(query, "A condition").isAbsent()) {
        Query<S> scored = query.scored();
        present.add(Fragment.of(scored));
        depth = Math.max(depth, scored.depth() + 1);
        truth = Math.max(truth, scored.truth());
      }
    }
    return new DisMaxQuery<>(
        new Head(
            "dis_max",
            null,
            "queries",
            Fragment.array(present),
            depth,
            true,
            depth == 0 ? ALWAYS : truth),
        Options.NONE);
  }

  /** Adds this share, from 0 to 1, of the other queries' scores to the best one. */
  public DisMaxQuery<S> tieBreaker(double share) {
    return withFraction("tie_breaker", share);
  }
}
