package dev.searchwright.pivot;

import dev.searchwright.query.Query;
import dev.searchwright.search.Index;

/**
 * What a {@code @Pivot} record asks for. {@code CustomerStatsPivot.PIVOT} is one.
 *
 * @param <S> the source document class
 * @param <R> the record
 */
public final class PivotDefinition<S, R> extends SummaryDefinition<S, PivotDefinition<S, R>> {
  private final Index<R> records;

  /** For generated code. */
  public PivotDefinition(Index<R> records, SummaryPlan<S> plan) {
    super(plan);
    this.records = records;
  }

  /** Sums up only the source documents that meet this condition too. */
  public PivotDefinition<S, R> where(Query<S> condition) {
    SummaryPlan<S> changed = plan.copy();
    changed.query = plan.query.and(condition);
    return copy(changed);
  }

  /** The index with the records, to search them. */
  public Index<R> destination() {
    return records.index(plan.index);
  }

  @Override
  PivotDefinition<S, R> copy(SummaryPlan<S> changed) {
    return new PivotDefinition<>(records, changed);
  }
}
