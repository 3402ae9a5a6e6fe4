package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Sorts and cuts the buckets that its parent returns. A bucket that lacks a figure comes last. It
 * is dropped if it lacks them all, or if a pipeline among the keys passed it over.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class BucketSort<S> extends ParentPipeline
    implements SubAggregation<S>, PipelineOptions<BucketSort<S>> {
  BucketSort(AggregationSpec spec) {
    super(spec);
  }

  /** A sort fails on a bucket that a pipeline passed over, so a selector drops those first. */
  static <S> List<AggregationPart<?>> needs(FigurePath<S> key) {
    List<AggregationPart<?>> head = key.head();
    return !head.isEmpty() && head.get(0) instanceof ParentPipeline
        ? List.of(Aggregations.bucketSelector(Script.of("params.key != null"), Map.of("key", key)))
        : head;
  }

  /** Whether a sort under this parent has keys, and does not only cut. */
  static boolean reorders(AggregationSpec parent) {
    for (ResultKey<?> child : parent.children.list()) {
      if (child instanceof BucketSort<?> sort
          && (!sort.spec.order.isEmpty() || sort.spec.options.has("sort"))) {
        return true;
      }
    }
    return false;
  }

  /** Skips this many buckets. */
  public BucketSort<S> from(int skipped) {
    return AggregationPart.atLeast(this, "from", 0, skipped);
  }

  /** Keeps at most this many buckets; all by default. */
  public BucketSort<S> size(int buckets) {
    return AggregationPart.atLeast(this, "size", 1, buckets);
  }

  @Override
  AggregationPart<OptionalDouble> copy(AggregationSpec changed) {
    return new BucketSort<S>(changed);
  }
}
