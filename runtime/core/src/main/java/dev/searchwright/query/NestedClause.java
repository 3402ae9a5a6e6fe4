package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * Matches a document when one element of a nested path, or one child, matches.
 *
 * @param <S> the scope it is valid in, which is the path's parent
 * @param <Q> the clause's own class
 */
public abstract class NestedClause<S, Q extends NestedClause<S, Q>> extends Clause<S, Q> {
  NestedClause(ClauseNode clause) {
    super(clause);
  }

  /** How the scores of the matching elements make the document's. An exact match scores 1. */
  public final Q scoreMode(ScoreMode mode) {
    return with(options.with("score_mode", mode));
  }

  /** Matches nothing in an index that lacks the path or the join, instead of failing. */
  public final Q ignoreUnmapped() {
    return with(options.with("ignore_unmapped", true));
  }

  /** How the scores of elements make their document's. */
  public enum ScoreMode {
    /** Their average, as by default. */
    AVG,
    /** The best. */
    MAX,
    /** The worst. */
    MIN,
    /** Their sum. */
    SUM,
    /** The document scores 0. */
    NONE
  }
}
