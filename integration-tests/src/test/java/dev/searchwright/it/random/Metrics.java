package dev.searchwright.it.random;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.ExtendedStats;
import dev.searchwright.aggregation.MetricAggregation;
import dev.searchwright.aggregation.MissingNumber;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.ScopeAggregations;
import dev.searchwright.aggregation.Stats;
import dev.searchwright.aggregation.TopHitsAggregation;
import dev.searchwright.hit.Total;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Aggregations that make no buckets. */
final class Metrics {
  private Metrics() {}

  static <S, V extends Number> Probe<S> ofNumbers(Dice dice, Attribute<S, V> field) {
    NumberAggregations<S, V> numbers = (NumberAggregations<S, V>) field.aggregations();
    Optional<V> missing = dice.maybe(15, field::value);
    Function<List<Element>, DoubleStream> values =
        elements ->
            elements.stream()
                .flatMap(element -> field.aggregated(element, missing).stream())
                .mapToDouble(Number::doubleValue);
    ToDoubleFunction<List<Element>> sum = elements -> values.apply(elements).sum();
    ToDoubleFunction<List<Element>> min =
        elements -> values.apply(elements).min().orElse(Double.NaN);
    ToDoubleFunction<List<Element>> max =
        elements -> values.apply(elements).max().orElse(Double.NaN);
    ToDoubleFunction<List<Element>> avg =
        elements -> values.apply(elements).average().orElse(Double.NaN);
    return switch (dice.below(7)) {
      case 0 -> {
        var total = orElse(numbers.sum(), missing);
        yield Probe.of(
                total,
                (actual, elements) -> Verify.close("sum", actual, sum.applyAsDouble(elements)))
            .measuring(total, sum);
      }
      case 1 -> figure("min", orElse(numbers.min(), missing), min);
      case 2 -> figure("max", orElse(numbers.max(), missing), max);
      case 3 -> figure("avg", orElse(numbers.avg(), missing), avg);
      case 4 -> {
        var stats = orElse(numbers.stats(), missing);
        yield Probe.of(
                stats,
                (actual, elements) -> verify("stats", actual, values.apply(elements).toArray()))
            .measuring(stats.min(), min)
            .measuring(stats.max(), max)
            .measuring(stats.avg(), avg)
            .measuring(stats.sum(), sum);
      }
      case 5 -> {
        var stats = orElse(numbers.extendedStats(), missing);
        yield Probe.of(
                stats,
                (actual, elements) ->
                    verify("extended_stats", actual, values.apply(elements).toArray()))
            .measuring(stats.max(), max)
            .measuring(stats.avg(), avg);
      }
      default -> {
        // All other percentiles are estimates.
        var ends = orElse(numbers.percentiles(0, 100), missing);
        yield Probe.of(
                ends,
                (actual, elements) -> {
                  Verify.close("percentiles", actual.at(0), min.applyAsDouble(elements));
                  Verify.close("percentiles", actual.at(100), max.applyAsDouble(elements));
                })
            .measuring(ends.at(100), max);
      }
    };
  }

  static <A extends MissingNumber<A>> A orElse(A aggregation, Optional<? extends Number> missing) {
    return missing.map(value -> aggregation.missing(value.doubleValue())).orElse(aggregation);
  }

  private static <S> Probe<S> figure(
      String type,
      MetricAggregation<S, OptionalDouble> metric,
      ToDoubleFunction<List<Element>> value) {
    return Probe.of(
            metric, (actual, elements) -> Verify.close(type, actual, value.applyAsDouble(elements)))
        .measuring(metric, value);
  }

  static void verify(String type, Stats actual, double[] values) {
    double mean = DoubleStream.of(values).average().orElse(Double.NaN);
    Verify.equal(type, actual.count(), (long) values.length);
    Verify.close(type, actual.sum(), DoubleStream.of(values).sum());
    Verify.close(type, actual.min(), DoubleStream.of(values).min().orElse(Double.NaN));
    Verify.close(type, actual.max(), DoubleStream.of(values).max().orElse(Double.NaN));
    Verify.close(type, actual.avg(), mean);
    if (actual instanceof ExtendedStats spread) {
      Verify.close(
          type,
          spread.variance(),
          DoubleStream.of(values)
              .map(value -> (value - mean) * (value - mean))
              .average()
              .orElse(Double.NaN));
    }
  }

  static <S, V> Probe<S> counting(Dice dice, Attribute<S, V> field) {
    Optional<V> missing = dice.maybe(15, field::value);
    Function<List<Element>, Stream<V>> values =
        elements ->
            elements.stream().flatMap(element -> field.aggregated(element, missing).stream());
    if (dice.chance(50)) {
      var distinct =
          missing
              .map(field.aggregations().cardinality()::missing)
              .orElse(field.aggregations().cardinality());
      return Probe.of(
              distinct,
              (actual, elements) ->
                  Verify.equal("cardinality", actual, values.apply(elements).distinct().count()))
          .measuring(distinct, elements -> (double) values.apply(elements).distinct().count());
    }
    var count =
        missing
            .map(field.aggregations().valueCount()::missing)
            .orElse(field.aggregations().valueCount());
    return Probe.of(
            count,
            (actual, elements) ->
                Verify.equal("value_count", actual, values.apply(elements).count()))
        .measuring(count, elements -> (double) values.apply(elements).count());
  }

  static <S, V extends Number> Probe<S> weighted(
      Attribute<S, V> field, Attribute<S, ? extends Number> weight) {
    var mean =
        ((NumberAggregations<S, V>) field.aggregations())
            .weightedAvg((NumberAggregations<S, ?>) weight.aggregations());
    return Probe.of(
        mean,
        (actual, elements) -> {
          double total = 0;
          double weights = 0;
          for (Element element : elements) {
            for (Number share : weight.stored().apply(element)) {
              for (Number value : field.stored().apply(element)) {
                total += value.doubleValue() * share.doubleValue();
                weights += share.doubleValue();
              }
            }
          }
          Verify.close("weighted_avg", actual, weights == 0 ? Double.NaN : total / weights);
        });
  }

  static <S> Probe<S> ofDates(Dice dice, Attribute<S, Instant> field) {
    DateAggregations<S, Instant> dates = (DateAggregations<S, Instant>) field.aggregations();
    boolean latest = dice.chance(50);
    Optional<Instant> missing = dice.maybe(15, field::value);
    var plain = latest ? dates.max() : dates.min();
    var extreme = missing.map(plain::missing).orElse(plain);
    Function<List<Element>, Optional<Instant>> value =
        elements ->
            elements.stream()
                .flatMap(element -> field.aggregated(element, missing).stream())
                .min(latest ? field.order().reversed() : field.order());
    return Probe.of(
            extreme,
            (actual, elements) ->
                Verify.equal("min or max of dates", actual, value.apply(elements)))
        .measuring(
            extreme,
            elements ->
                value.apply(elements).map(date -> (double) date.toEpochMilli()).orElse(Double.NaN));
  }

  static <S, V extends Record> Probe<S> topHits(
      Dice dice, Scope<S> scope, ScopeAggregations<S, V> whole, Corpus corpus) {
    Ordering<S> order = Ordering.any(dice, scope, 55);
    int from = dice.maybe(20, d -> 1 + d.below(3)).orElse(0);
    int size = 1 + dice.below(3);
    TopHitsAggregation<S, V> top = whole.topHits().size(size).sort(order.sorts());
    return Probe.of(
        from == 0 ? top : top.from(from),
        (actual, elements) -> {
          Verify.equal("total of top_hits", actual.total(), new Total(elements.size(), false));
          Verify.page(
              "top_hits",
              actual.documents().stream().map(corpus::element).toList(),
              elements,
              order.comparator(),
              from,
              size);
        });
  }
}
