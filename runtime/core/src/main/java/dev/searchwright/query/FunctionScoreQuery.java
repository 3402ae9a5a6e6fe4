package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;

/**
 * Changes the scores of a query's matches. By default all the values are multiplied.
 *
 * @param <S> the scope it is valid in
 */
public final class FunctionScoreQuery<S> extends Clause<S, FunctionScoreQuery<S>> {
  FunctionScoreQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  FunctionScoreQuery<S> copy(ClauseNode changed) {
    return new FunctionScoreQuery<>(changed);
  }

  /** Adds a function. */
  public FunctionScoreQuery<S> add(ScoreFunction<S> function) {
    Checks.present(function, "A score function").members();
    return copy(
        ((OperandNode) clause)
            .holding(
                function.condition.depth(), options.append("functions", Fragment.of(function))));
  }

  /** How the values of the functions make one. Where none applies, that is 1. */
  public FunctionScoreQuery<S> scoreMode(ScoreMode mode) {
    return with(options.with("score_mode", mode));
  }

  /** How that value and the query's score make the final score. */
  public FunctionScoreQuery<S> boostMode(BoostMode mode) {
    return with(options.with("boost_mode", mode));
  }

  /** Caps the value of the functions. */
  public FunctionScoreQuery<S> maxBoost(double value) {
    return withNumber("max_boost", value);
  }

  /** Drops the documents whose final score is less than this. */
  public FunctionScoreQuery<S> minScore(double score) {
    return withNumber("min_score", score);
  }

  /** How the values of several functions make one. */
  public enum ScoreMode {
    /** Their product. */
    MULTIPLY,
    /** Their sum. */
    SUM,
    /** Their average, by their weights. */
    AVG,
    /** The first that applies. */
    FIRST,
    /** The largest. */
    MAX,
    /** The smallest. */
    MIN
  }

  /** How the functions' value and the query's score make one. */
  public enum BoostMode {
    /** Their product. */
    MULTIPLY,
    /** The functions' value alone. */
    REPLACE,
    /** Their sum. */
    SUM,
    /** Their average. */
    AVG,
    /** The larger. */
    MAX,
    /** The smaller. */
    MIN
  }
}
