package dev.searchwright.aggregation;

import dev.searchwright.internal.dialect.OwnDocuments;
import dev.searchwright.internal.json.JsonIn;
import java.util.Collection;

/**
 * One bucket of all documents, whatever the query. It stands only at the top of a search.
 *
 * @param <D> the document class
 */
public final class GlobalAggregation<D> extends RootAggregation<D, Bucket<D>>
    implements AggregationOptions<GlobalAggregation<D>> {
  private final boolean isJoined;

  GlobalAggregation(AggregationSpec spec, boolean isJoined) {
    super(spec);
    this.isJoined = isJoined;
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final GlobalAggregation<D> with(Aggregation<D, ?>... children) {
    return new GlobalAggregation<>(spec.plus(children), isJoined);
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  public GlobalAggregation<D> with(Collection<? extends Aggregation<D, ?>> children) {
    return new GlobalAggregation<>(spec.plus(children), isJoined);
  }

  @Override
  AggregationPart<Bucket<D>> copy(AggregationSpec changed) {
    return new GlobalAggregation<D>(changed, isJoined);
  }

  @Override
  protected Bucket<D> read(JsonIn in) {
    return isJoined
        ? in.requiredMember(OwnDocuments.BUCKET, own -> Bucket.read(own, spec.children))
        : Bucket.read(in, spec.children);
  }
}
