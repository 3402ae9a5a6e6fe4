package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.Script;

/**
 * One number for each bucket, which pipelines can read. A pipeline brings the aggregations that it
 * reads along to wherever it is attached.
 *
 * @param <S> the scope of the buckets' documents
 */
public interface Figure<S> {
  /** Smallest first, for {@link Aggregations#bucketSort}. */
  default BucketSortKey<S> asc() {
    return new BucketSortKey<>(FigurePath.of(this), "asc");
  }

  /** Largest first, for {@link Aggregations#bucketSort}. */
  default BucketSortKey<S> desc() {
    return new BucketSortKey<>(FigurePath.of(this), "desc");
  }

  /** The change since the bucket before; empty in the first. */
  default SeriesPipeline<S> derivative() {
    return series(AggregationType.DERIVATIVE, Options.NONE);
  }

  /** The total of this bucket and all before it. */
  default SeriesPipeline<S> cumulativeSum() {
    return series(AggregationType.CUMULATIVE_SUM, Options.NONE);
  }

  /** The change since so many buckets before; empty in the first that many. */
  default SeriesPipeline<S> serialDiff(int lag) {
    return series(
        AggregationType.SERIAL_DIFF, Options.NONE.with("lag", Checks.atLeast(1, lag, "lag")));
  }

  /**
   * A script's result for the {@code values} of so many buckets before this one, such as {@code
   * MovingFunctions.unweightedAvg(values)}.
   */
  default SeriesPipeline<S> movingFn(int window, Script script) {
    return movingFn(window, 0, script);
  }

  /** The same with the window moved later: a shift of 1 takes in the bucket itself. */
  default SeriesPipeline<S> movingFn(int window, int shift, Script script) {
    return series(
        AggregationType.MOVING_FN,
        Options.NONE
            .with("window", Checks.atLeast(1, window, "window"))
            .with("shift", shift)
            .with("script", script));
  }

  private SeriesPipeline<S> series(AggregationType type, Options options) {
    return new SeriesPipeline<>(AggregationSpec.pipeline(type, FigurePath.of(this)).with(options));
  }
}
