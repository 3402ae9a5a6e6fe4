package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;

/**
 * A histogram. Its buckets form a series, so it also takes pipelines such as a derivative.
 *
 * @param <S> the scope it is valid in
 * @param <K> the type of its keys
 * @param <R> its result
 * @param <A> its own class
 */
public abstract class SeriesAggregation<S, K, R, A> extends MultiBucketAggregation<S, K, R, A> {
  private static final String EXTENDED = "extended_bounds";
  private static final String HARD = "hard_bounds";

  SeriesAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Runs aggregations and pipelines in each bucket. Each is the key to its {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final A with(HistogramChild<S>... children) {
    return AggregationPart.change(this, spec.plus(children));
  }

  /** Runs aggregations and pipelines in each bucket. Each is the key to its {@link Bucket#get}. */
  public final A with(Iterable<? extends HistogramChild<S>> children) {
    return AggregationPart.change(this, spec.plus(children));
  }

  /** Sets the hard or the extended bounds. */
  final A bounds(boolean hard, Fragment min, Fragment max) {
    String option = hard ? HARD : EXTENDED;
    Checks.that(
        Json.read(min).doubleValue() <= Json.read(max).doubleValue(),
        option,
        "must not start after they end");
    Checks.that(
        !spec.options.has(hard ? EXTENDED : HARD),
        spec.derivedName,
        "cannot have both hard and extended bounds, as the engine would list a bucket that it has not counted. Keep extendedBounds, and narrow the documents with a range condition");
    return AggregationPart.set(
        this, option, Fragment.of(Options.NONE.with("min", min).with("max", max)));
  }
}
