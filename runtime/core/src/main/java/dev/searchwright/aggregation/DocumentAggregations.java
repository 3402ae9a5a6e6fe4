package dev.searchwright.aggregation;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;

/**
 * Aggregations on a document as a whole.
 *
 * @param <D> the document class
 */
public interface DocumentAggregations<D> extends ScopeAggregations<D, D> {
  /** One bucket of all documents of the class, whatever the query. */
  default GlobalAggregation<D> global() {
    return new GlobalAggregation<>(
        AggregationSpec.of(AggregationType.GLOBAL), FieldModel.of(this).relation() != null);
  }
}
