package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * A {@code match} on each of several fields. By default the best field gives the score.
 *
 * @param <S> the scope it is valid in
 */
public final class MultiMatchQuery<S> extends MatchClause<S, MultiMatchQuery<S>> {
  MultiMatchQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  MultiMatchQuery<S> copy(ClauseNode changed) {
    return new MultiMatchQuery<>(changed);
  }

  /** Adds up the scores of all the fields that match. */
  public MultiMatchQuery<S> mostFields() {
    return withName("type", "most_fields");
  }

  /** Adds this share, from 0 to 1, of the other fields' scores to the best one. */
  public MultiMatchQuery<S> tieBreaker(double share) {
    return withFraction("tie_breaker", share);
  }

  /** Matches every document, instead of none, when the text has no words. */
  public MultiMatchQuery<S> matchAllIfEmpty() {
    return withName("zero_terms_query", "all");
  }
}
