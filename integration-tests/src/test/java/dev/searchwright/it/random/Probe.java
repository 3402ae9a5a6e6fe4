package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Measure;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Aggregations, with the check of their results.
 *
 * @param gauges the figures in them that buckets can be ordered by, and that pipelines can read
 */
record Probe<S>(
    List<Aggregation<S, ?>> aggregations,
    BiConsumer<Results<S>, List<Element>> check,
    List<Gauge<S>> gauges) {
  /** A search's result or a bucket. */
  interface Results<S> {
    <R> R get(Aggregation<S, R> aggregation);
  }

  /** A measure, and its value for some elements: NaN if they have none. */
  record Gauge<S>(Measure<S> measure, ToDoubleFunction<List<Element>> value) {}

  static <S, R> Probe<S> of(Aggregation<S, R> aggregation, BiConsumer<R, List<Element>> check) {
    return new Probe<>(
        List.of(aggregation),
        (results, elements) -> check.accept(results.get(aggregation), elements),
        List.of());
  }

  Probe<S> measuring(Measure<S> measure, ToDoubleFunction<List<Element>> value) {
    return new Probe<>(
        aggregations,
        check,
        Stream.concat(gauges.stream(), Stream.of(new Gauge<>(measure, value))).toList());
  }
}
