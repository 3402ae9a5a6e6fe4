package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.Collection;

/**
 * One bucket, such as the documents that pass a filter or the elements of a nested path.
 *
 * @param <S> the scope it is valid in
 * @param <C> the scope of the bucket's documents
 */
public final class SingleBucketAggregation<S, C> extends Aggregation<S, Bucket<C>>
    implements AggregationOptions<SingleBucketAggregation<S, C>> {
  SingleBucketAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final SingleBucketAggregation<S, C> with(Aggregation<C, ?>... children) {
    return new SingleBucketAggregation<>(spec.plus(children));
  }

  /** Runs aggregations in the bucket. Each is also the key to its result in {@link Bucket#get}. */
  public SingleBucketAggregation<S, C> with(Collection<? extends Aggregation<C, ?>> children) {
    return new SingleBucketAggregation<>(spec.plus(children));
  }

  /** The number of documents in it, to order outer buckets by or to feed to a pipeline. */
  public Measure<S> docCount() {
    return FigurePath.count().under(this);
  }

  /** A metric that is attached to it, to order outer buckets by or to feed to a pipeline. */
  public Measure<S> measure(Measure<C> child) {
    return FigurePath.of(child).under(this);
  }

  @Override
  AggregationPart<Bucket<C>> copy(AggregationSpec changed) {
    return new SingleBucketAggregation<S, C>(changed);
  }

  @Override
  protected Bucket<C> read(JsonIn in) {
    return Bucket.read(in, spec.children);
  }
}
