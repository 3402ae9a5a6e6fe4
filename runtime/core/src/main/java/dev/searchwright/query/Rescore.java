package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.InnerHitsRule;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;

/**
 * A second, costlier query that reorders the best hits of each shard. By default its score is
 * added.
 *
 * @param <D> the document class
 */
public final class Rescore<D> extends NodeValue<SectionNode> {
  private final int window;
  private final Options options;

  private Rescore(int window, Options options) {
    super(
        new SectionNode(
            SectionType.RESCORE,
            null,
            Options.NONE.with("window_size", window).with("query", options)));
    this.window = window;
    this.options = options;
  }

  /**
   * Rescores this many hits of each shard, 10,000 at most. An exact match scores 1; an absent query
   * matches none.
   */
  public static <D> Rescore<D> top(int window, Query<D> query) {
    QueryNode given = NodeValues.of(Checks.present(query, "The rescore query"));
    QueryNode second =
        given.isAbsent()
            ? LiteralNode.NONE
            : InnerHitsRule.requireNone(given, "The rescore query").scored();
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
