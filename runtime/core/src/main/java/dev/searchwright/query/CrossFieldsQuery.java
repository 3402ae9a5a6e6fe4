package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * Looks for each word in any of several fields.
 *
 * @param <S> the scope it is valid in
 */
public final class CrossFieldsQuery<S> extends WordsClause<S, CrossFieldsQuery<S>> {
  CrossFieldsQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  CrossFieldsQuery<S> copy(ClauseNode changed) {
    return new CrossFieldsQuery<>(changed);
  }

  /** Analyses the text with this analyzer, which also joins fields whose own analyzers differ. */
  public CrossFieldsQuery<S> analyzer(String name) {
    return withName("analyzer", name);
  }

  /** Adds this share, from 0 to 1, of a word's score in the other fields to its best one. */
  public CrossFieldsQuery<S> tieBreaker(double share) {
    return withFraction("tie_breaker", share);
  }

  /** Matches every document, instead of none, when the text has no words. */
  public CrossFieldsQuery<S> matchAllIfEmpty() {
    return withName("zero_terms_query", "all");
  }
}
