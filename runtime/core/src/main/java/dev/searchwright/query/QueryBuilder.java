package dev.searchwright.query;

import dev.searchwright.internal.json.JsonOut;

/**
 * The base of the generated {@code XQuery} classes: all the conditions added so far.
 *
 * @param <D> the document class
 */
public abstract class QueryBuilder<D> extends Query<D> {
  private final Query<D> conditions;

  /** A builder with no condition yet. */
  protected QueryBuilder() {
    this.conditions = Literal.absent();
  }

  /** A builder that stands for a query. */
  protected QueryBuilder(Query<D> conditions) {
    this.conditions = conditions.core();
  }

  @Override
  final Query<D> core() {
    return conditions;
  }

  @Override
  final boolean scores() {
    return conditions.scores();
  }

  @Override
  final int truth() {
    return conditions.truth();
  }

  @Override
  final int depth() {
    return conditions.depth();
  }

  @Override
  protected final void write(JsonOut out) {
    out.value(conditions);
  }
}
