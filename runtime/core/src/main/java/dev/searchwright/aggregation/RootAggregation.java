package dev.searchwright.aggregation;

/**
 * An aggregation that a search can take. It is the key to its own result.
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 * @param <R> its result
 */
@SuppressWarnings("UnusedTypeParameter") // The scope only guides the compiler.
public abstract class RootAggregation<S, R> extends AggregationPart<R> {
  RootAggregation(AggregationSpec spec) {
    super(spec);
  }
}
