package dev.searchwright.pivot;

import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;

/**
 * What a {@code @Pivot} record or a {@code @Latest} interface asks for. {@code
 * CustomerStatsPivot.PIVOT} is one.
 *
 * @param <S> the source document class
 * @param <R> the record, or for the latest documents, the source's class
 */
public final class PivotDefinition<S, R> extends SummaryDefinition<S, PivotDefinition<S, R>> {
  private final Index<R> records;

  /** For generated code. */
  public PivotDefinition(Index<R> records, SummaryPlan<S> plan) {
    this(records, plan.plan);
  }

  private PivotDefinition(Index<R> records, Plan<S> plan) {
    super(plan);
    this.records = records;
  }

  /** Sums up only the source documents that meet this condition too. */
  public PivotDefinition<S, R> where(Query<S> condition) {
    return copy(plan.where(condition));
  }

  /** The index with the records, to search them. */
  public Index<R> destination() {
    return records.index(plan.index());
  }

  @Override
  PivotDefinition<S, R> copy(Plan<S> changed) {
    return new PivotDefinition<>(records, changed);
  }
}
