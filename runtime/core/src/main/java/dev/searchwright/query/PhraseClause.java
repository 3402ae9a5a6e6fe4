package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * A full-text query for words next to each other.
 *
 * @param <S> the scope it is valid in
 * @param <Q> the clause's own class
 */
public abstract class PhraseClause<S, Q extends PhraseClause<S, Q>> extends Clause<S, Q> {
  PhraseClause(ClauseNode clause) {
    super(clause);
  }

  /** Lets the words be this many moves away from the phrase. */
  public final Q slop(int moves) {
    return withCount("slop", 0, moves);
  }

  /** Analyses the text with this analyzer instead of the field's. Not for a keyword. */
  public final Q analyzer(String name) {
    MatchFields.requireAnalysable(options);
    return withName("analyzer", name);
  }

  /** Matches every document, instead of none, when the text has no words. */
  public final Q matchAllIfEmpty() {
    return withName("zero_terms_query", "all");
  }
}
