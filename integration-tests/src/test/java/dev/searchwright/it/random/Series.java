package dev.searchwright.it.random;

import dev.searchwright.aggregation.Buckets;
import dev.searchwright.aggregation.Measure;
import dev.searchwright.aggregation.SeriesAggregation;
import dev.searchwright.aggregation.SeriesPipeline;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Histograms: their empty buckets, and the pipelines that run along them. */
final class Series {
  private Series() {}

  /** The groups of every key from the first to the last, or those with so many elements. */
  static <K extends Comparable<K>> List<Group<K>> filled(
      List<Group<K>> groups, List<K> reaching, UnaryOperator<K> next, int minDocCount) {
    TreeMap<K, Group<K>> all = new TreeMap<>();
    reaching.forEach(key -> all.put(key, new Group<>(key, List.of())));
    groups.forEach(group -> all.put(group.key(), group));
    if (!all.isEmpty()) {
      for (K key = all.firstKey(); key.compareTo(all.lastKey()) < 0; key = next.apply(key)) {
        all.putIfAbsent(key, new Group<>(key, List.of()));
      }
    }
    return all.values().stream().filter(group -> group.count() >= minDocCount).toList();
  }

  /** A histogram that has all its buckets, with a pipeline along them. */
  static <S, K, R extends Buckets<S, K>, A extends SeriesAggregation<S, K, R, A>> Probe<S> along(
      Dice dice, A bare, Children<S> children, Function<List<Element>, List<Group<K>>> model) {
    Pipelines.Input<S> input = Pipelines.input(dice, children);
    int kind = dice.below(children.setting().hasAllModules() ? 3 : 2);
    int lag = kind == 1 ? 1 + dice.below(2) : 1;
    Measure<S> figure = input.measure();
    SeriesPipeline<S> pipeline =
        input.withPolicy(
            kind == 0
                ? figure.cumulativeSum()
                : kind == 1 ? figure.serialDiff(lag) : figure.derivative());
    return Probe.of(
        bare.with(children.aggregations()).with(pipeline),
        (result, elements) -> {
          List<Group<K>> groups = model.apply(elements);
          Grouping.verify(
              "series",
              result.buckets(),
              key -> key,
              groups,
              Pipelines.Cut.asListed(groups, 0, groups.size()),
              children);
          double[] values =
              groups.stream().map(Group::elements).mapToDouble(input.value()).toArray();
          double total = 0;
          for (int i = 0; i < values.length; i++) {
            total += Double.isNaN(values[i]) ? 0 : values[i];
            double change = i < lag ? Double.NaN : values[i] - values[i - lag];
            Verify.close(
                "pipeline along a series",
                result.buckets().get(i).get(pipeline),
                kind == 0 ? total : change);
          }
        });
  }

  static <S, K> List<Group<K>> ordered(
      List<Group<K>> groups, Optional<BucketOrdering<S, K>> order) {
    return order.map(given -> groups.stream().sorted(given.comparator()).toList()).orElse(groups);
  }
}
