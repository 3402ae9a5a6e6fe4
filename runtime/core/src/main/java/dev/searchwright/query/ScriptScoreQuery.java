package dev.searchwright.query;

import dev.searchwright.internal.json.Options;

/**
 * Gives a query's matches the score that a script works out.
 *
 * @param <S> the scope it is valid in
 */
public final class ScriptScoreQuery<S> extends Clause<S, ScriptScoreQuery<S>> {
  ScriptScoreQuery(Head head, Options options) {
    super(head, options);
  }

  @Override
  ScriptScoreQuery<S> with(Options changed) {
    return new ScriptScoreQuery<>(head, changed);
  }

  /** Drops the documents that score less than this. */
  public ScriptScoreQuery<S> minScore(double score) {
    return withNumber("min_score", score);
  }
}
