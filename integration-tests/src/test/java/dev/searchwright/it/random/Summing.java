package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.BucketExtreme;
import dev.searchwright.aggregation.Measure;
import dev.searchwright.aggregation.MultiBucketAggregation;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A pipeline beside some buckets, with its check against the elements of those that were returned.
 */
record Summing<S, K>(
    Aggregation<S, ?> aggregation, BiConsumer<Probe.Results<S>, Map<K, List<Element>>> check) {
  static <S, K> Summing<S, K> any(
      Dice dice, MultiBucketAggregation<S, K, ?, ?> buckets, Pipelines.Input<S> input) {
    Measure<S> figure = input.measure();
    Function<Map<K, List<Element>>, DoubleStream> values =
        groups ->
            groups.values().stream()
                .mapToDouble(input.value())
                .filter(value -> !Double.isNaN(value));
    return switch (dice.below(5)) {
      case 0 ->
          of(
              input.withPolicy(buckets.sumBucket(figure)),
              (actual, groups) -> Verify.close("sum_bucket", actual, values.apply(groups).sum()));
      case 1 ->
          of(
              input.withPolicy(buckets.avgBucket(figure)),
              (actual, groups) ->
                  Verify.close(
                      "avg_bucket", actual, values.apply(groups).average().orElse(Double.NaN)));
      case 2 ->
          of(
              input.withPolicy(buckets.statsBucket(figure)),
              (actual, groups) ->
                  Metrics.verify("stats_bucket", actual, values.apply(groups).toArray()));
      case 3 ->
          of(
              input.withPolicy(buckets.minBucket(figure)),
              (actual, groups) -> verify(actual, values.apply(groups).min(), groups, input));
      default ->
          of(
              input.withPolicy(buckets.maxBucket(figure)),
              (actual, groups) -> verify(actual, values.apply(groups).max(), groups, input));
    };
  }

  private static <K> void verify(
      BucketExtreme<K> actual,
      OptionalDouble extreme,
      Map<K, List<Element>> groups,
      Pipelines.Input<?> input) {
    double expected = extreme.orElse(Double.NaN);
    Verify.close("extreme bucket", actual.value(), expected);
    Verify.equal(
        "keys of an extreme bucket",
        Set.copyOf(actual.keys()),
        groups.keySet().stream()
            .filter(key -> input.value().applyAsDouble(groups.get(key)) == expected)
            .collect(Collectors.toSet()));
  }

  private static <S, K, R> Summing<S, K> of(
      Aggregation<S, R> pipeline, BiConsumer<R, Map<K, List<Element>>> check) {
    return new Summing<>(
        pipeline, (results, groups) -> check.accept(results.get(pipeline), groups));
  }
}
