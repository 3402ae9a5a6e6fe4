package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * A full-text {@code match}.
 *
 * @param <S> the scope it is valid in
 */
public final class MatchQuery<S> extends MatchClause<S, MatchQuery<S>> {
  MatchQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  MatchQuery<S> copy(ClauseNode changed) {
    return new MatchQuery<>(changed);
  }

  /** Matches every document, instead of none, when the text has no words. */
  public MatchQuery<S> matchAllIfEmpty() {
    return withName("zero_terms_query", "all");
  }
}
