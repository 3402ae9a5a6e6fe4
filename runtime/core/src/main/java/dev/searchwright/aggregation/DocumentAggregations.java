package dev.searchwright.aggregation;

import dev.searchwright.internal.tree.AggregationType;

/**
 * Aggregations on a document as a whole.
 *
 * @param <D> the document class
 */
public interface DocumentAggregations<D> extends ScopeAggregations<D, D> {
  /** One bucket of all documents, whatever the query. */
  default GlobalAggregation<D> global() {
    return new GlobalAggregation<>(AggregationSpec.of(AggregationType.GLOBAL));
  }
}
