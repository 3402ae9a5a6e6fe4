package dev.searchwright.query;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;

/**
 * A second, costlier query that reorders the best hits of each shard. By default its score is
 * added.
 *
 * @param <D> the document class
 */
public final class Rescore<D> extends DslValue {
  private final int window;
  private final Options options;

  private Rescore(int window, Options options) {
    this.window = window;
    this.options = options;
  }

  /**
   * Rescores this many hits of each shard, 10,000 at most. An exact match scores 1; an absent query
   * matches none.
   */
  public static <D> Rescore<D> top(int window, Query<D> query) {
    Query<D> second =
        Checks.present(query, "The rescore query").isAbsent()
            ? Queries.matchNone()
            : query.withoutInnerHits("The rescore query").scored();
    return new Rescore<>(
        Checks.atLeast(1, window, "The rescore window"),
        Options.NONE.with("rescore_query", second));
  }

  /** Multiplies the first score and the second before they are combined. */
  public Rescore<D> weights(double first, double second) {
    return new Rescore<>(
        window,
        options
            .with("query_weight", Limits.score(first, "query_weight"))
            .with("rescore_query_weight", Limits.score(second, "rescore_query_weight")));
  }

  /** How the two scores make one, for a hit that the second query matches. */
  public Rescore<D> scoreMode(ScoreMode mode) {
    return new Rescore<>(
        window,
        mode == ScoreMode.SUM
            ? options.with("score_mode", "total")
            : options.with("score_mode", mode));
  }

  @Override
  protected void write(JsonOut out) {
    out.begin().put("window_size", window).begin("query").put(options).end().end();
  }

  /** How the first score and the second make one. */
  public enum ScoreMode {
    /** Their sum. */
    SUM,
    /** Their product. */
    MULTIPLY,
    /** Their average. */
    AVG,
    /** The larger. */
    MAX,
    /** The smaller. */
    MIN
  }
}
