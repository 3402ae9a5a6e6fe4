package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * Looks for a phrase whose last word may be unfinished.
 *
 * @param <S> the scope it is valid in
 */
public final class PhrasePrefixQuery<S> extends PhraseClause<S, PhrasePrefixQuery<S>> {
  PhrasePrefixQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  PhrasePrefixQuery<S> copy(ClauseNode changed) {
    return new PhrasePrefixQuery<>(changed);
  }

  /** Tries at most this many endings of the last word, in alphabetical order; 50 by default. */
  public PhrasePrefixQuery<S> maxExpansions(int words) {
    return withCount("max_expansions", 1, words);
  }
}
