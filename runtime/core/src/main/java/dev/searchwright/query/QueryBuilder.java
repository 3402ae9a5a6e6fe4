package dev.searchwright.query;

import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValues;

/**
 * The base of the generated {@code XQuery} classes: all the conditions added so far.
 *
 * @param <D> the document class
 */
public abstract class QueryBuilder<D> extends Query<D> {
  /** A builder with no condition yet. */
  protected QueryBuilder() {
    super(LiteralNode.ABSENT);
  }

  /** A builder that stands for a query. */
  protected QueryBuilder(Query<D> conditions) {
    super(NodeValues.of(conditions));
  }

  /** A builder with one more condition than another. */
  protected QueryBuilder(Query<D> before, Query<D> condition) {
    this(before.and(condition));
  }
}
