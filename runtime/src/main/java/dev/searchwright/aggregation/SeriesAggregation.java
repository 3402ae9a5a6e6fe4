package dev.searchwright.aggregation;

import dev.searchwright.internal.Checks;
import dev.searchwright.internal.Fragment;
import dev.searchwright.internal.Json;
import dev.searchwright.internal.Options;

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

  SeriesAggregation(Settings settings) {
    super(settings);
    if (Placement.has(settings, SeriesPipeline.class)) {
      Placement.requireSeries(settings);
    }
  }

  /** Runs aggregations and pipelines in each bucket. Each is the key to its {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final A with(HistogramChild<S>... children) {
    return AggregationPart.change(this, settings.plus(children));
  }

  /** Runs aggregations and pipelines in each bucket. Each is the key to its {@link Bucket#get}. */
  public final A with(Iterable<? extends HistogramChild<S>> children) {
    return AggregationPart.change(this, settings.plus(children));
  }

  /** Sets the hard or the extended bounds. */
  final A bounds(boolean hard, Fragment min, Fragment max) {
    String option = hard ? HARD : EXTENDED;
    Checks.that(
        Json.read(min).doubleValue() <= Json.read(max).doubleValue(),
        option,
        "must not start after they end");
    Settings changed =
        settings.with(option, Fragment.of(Options.NONE.with("min", min).with("max", max)));
    Checks.that(
        !(end(changed, EXTENDED, "min") < end(changed, HARD, "min")
            || end(changed, EXTENDED, "max") > end(changed, HARD, "max")),
        EXTENDED,
        "must lie within the hard bounds");
    return AggregationPart.change(this, changed);
  }

  /** NaN if it is not set, so that every comparison fails. */
  private static double end(Settings settings, String option, String end) {
    Fragment bounds = settings.options.get(option);
    return bounds == null
        ? Double.NaN
        : Replies.numbers(Json.read(bounds)).getOrDefault(end, Double.NaN);
  }
}
