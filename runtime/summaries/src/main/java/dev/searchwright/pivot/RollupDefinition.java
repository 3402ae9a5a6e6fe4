package dev.searchwright.pivot;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.search.Search;

/**
 * What a {@code @Rollup} asks for. {@code SensorRollup.SENSOR} is one, and its descriptors serve
 * its changed copies too.
 *
 * @param <S> the source document class
 * @param <R> the annotated interface, which is the scope of queries and aggregations on the rollup
 */
public class RollupDefinition<S, R> extends SummaryDefinition<S, RollupDefinition<S, R>> {
  /** For generated code. */
  protected RollupDefinition(SummaryPlan<S> plan) {
    super(plan.plan);
  }

  private RollupDefinition(Plan<S> plan) {
    super(plan);
  }

  /** A search over all that has been rolled up, for {@link RollupRunner#search}. */
  @SuppressWarnings("unchecked") // It is written in the source's terms, and returns no hits.
  public final RollupSearch<R> search() {
    return new RollupSearch<>(
        this, (Search<R>) plan.source().index(plan.index()).search().size(0), false);
  }

  /** The Quartz expression, which {@link RollupRunner#runContinuously} follows. */
  public final String cron() {
    return plan.timing().schedule().quartz();
  }

  /**
   * For generated code: gives one of the source's aggregations the rollup's scope.
   *
   * @param <A> the same class in that scope
   */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // A scope exists only for the compiler.
  protected static <A> A stored(Aggregation<?, ?> aggregation) {
    return (A) aggregation;
  }

  @Override
  final RollupDefinition<S, R> copy(Plan<S> changed) {
    return new RollupDefinition<>(changed);
  }
}
