package dev.searchwright.aggregation;

/**
 * An aggregation that can stand at the top of a search or under any bucket.
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 * @param <R> its result
 */
public abstract non-sealed class Aggregation<S, R> extends RootAggregation<S, R>
    implements SubAggregation<S> {
  Aggregation(AggregationSpec spec) {
    super(spec);
  }
}
