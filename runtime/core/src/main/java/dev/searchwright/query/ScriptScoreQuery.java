package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * Gives a query's matches the score that a script works out.
 *
 * @param <S> the scope it is valid in
 */
public final class ScriptScoreQuery<S> extends Clause<S, ScriptScoreQuery<S>> {
  ScriptScoreQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  ScriptScoreQuery<S> copy(ClauseNode changed) {
    return new ScriptScoreQuery<>(changed);
  }

  /** Drops the documents that score less than this. */
  public ScriptScoreQuery<S> minScore(double score) {
    return withNumber("min_score", score);
  }
}
