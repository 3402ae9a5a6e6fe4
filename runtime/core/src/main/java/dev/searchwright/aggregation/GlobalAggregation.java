package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.Collection;

/**
 * One bucket of all documents, whatever the query. It stands only at the top of a search.
 *
 * @param <D> the document class
 */
public final class GlobalAggregation<D> extends RootAggregation<D, Bucket<D>>
    implements AggregationOptions<GlobalAggregation<D>> {
  GlobalAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final GlobalAggregation<D> with(Aggregation<D, ?>... children) {
    return new GlobalAggregation<>(spec.plus(children));
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  public GlobalAggregation<D> with(Collection<? extends Aggregation<D, ?>> children) {
    return new GlobalAggregation<>(spec.plus(children));
  }

  @Override
  AggregationPart<Bucket<D>> copy(AggregationSpec changed) {
    return new GlobalAggregation<D>(changed);
  }

  @Override
  protected Bucket<D> read(JsonIn in) {
    return Bucket.read(in, spec.children);
  }
}
