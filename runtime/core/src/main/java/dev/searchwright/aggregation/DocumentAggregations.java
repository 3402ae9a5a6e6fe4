package dev.searchwright.aggregation;

/**
 * Aggregations on a document as a whole.
 *
 * @param <D> the document class
 */
public interface DocumentAggregations<D> extends ScopeAggregations<D, D> {
  /** One bucket of all documents, whatever the query. */
  default GlobalAggregation<D> global() {
    return new GlobalAggregation<>(Settings.of("global"));
  }
}
