package dev.searchwright.pivot;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.summary.rollup.PartialAnswers;
import dev.searchwright.internal.summary.rollup.RollupRewriter;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.query.Query;
import dev.searchwright.search.Search;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/**
 * A search of rolled-up data, which has aggregations and no hits. It is immutable: each method
 * returns a changed copy. What the rollup cannot answer exactly is refused as it is added.
 *
 * @param <R> the rollup's scope
 */
public final class RollupSearch<R> extends DslValue {
  final RollupDefinition<?, R> rollup;

  /** The same search as it would be on the source. */
  final Search<R> search;

  /** Whether the source answers for the time that has not been rolled up. */
  final boolean isLive;

  RollupSearch(RollupDefinition<?, R> rollup, Search<R> search, boolean isLive) {
    this.isLive = isLive;
    this.rollup = rollup;
    this.search = search;
  }

  /** Adds a condition on the groups. */
  public RollupSearch<R> where(Query<R> condition) {
    Search<R> narrowed = search.filter(condition);
    new RollupRewriter(rollup.plan).rewrite(NodeValues.of(condition));
    return new RollupSearch<>(rollup, narrowed, isLive);
  }

  /**
   * Takes in the source's documents after the last finished interval too, so that the answer is up
   * to date and counts nothing twice. Such a search can have no pipeline aggregation.
   */
  public RollupSearch<R> withLiveSource() {
    return checked(search, true);
  }

  /** Adds aggregations. Each is also the key to its result. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RollupSearch<R> aggregate(Aggregation<R, ?>... aggregations) {
    return aggregate(Arrays.asList(aggregations));
  }

  /** Adds aggregations. Each is also the key to its result. */
  public RollupSearch<R> aggregate(Collection<? extends Aggregation<R, ?>> aggregations) {
    Search<R> more = search;
    for (Aggregation<R, ?> aggregation : Checks.present(aggregations, "The aggregations")) {
      more = more.aggregate(aggregation);
    }
    return checked(more, isLive);
  }

  private RollupSearch<R> checked(Search<R> changed, boolean live) {
    Fragment aggregations = Fragment.array(Searches.spec(changed).tree().aggregations());
    new RollupRewriter(rollup.plan).rewrite(aggregations);
    Optional<String> obstacle = live ? PartialAnswers.obstacle(aggregations) : Optional.empty();
    Checks.that(
        obstacle.isEmpty(),
        "A search of " + rollup.id() + " with its live source",
        "cannot have "
            + obstacle.orElse("")
            + ". Calculate that from the buckets, or search the rollup alone");
    return new RollupSearch<>(rollup, changed, live);
  }

  @Override
  protected String qualifier() {
    return rollup + (isLive ? " live" : "");
  }

  @Override
  protected void write(JsonOut out) {
    out.value(search);
  }
}
