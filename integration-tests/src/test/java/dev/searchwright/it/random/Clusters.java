package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.VariableWidthBucket;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Histograms of variable width, which stand only at the top or under single buckets. Where the
 * clusters part is the engine's estimate; what they add up to is not.
 */
final class Clusters {
  private Clusters() {}

  static <S> Probe<S> any(Dice dice, Probes<S> probes) {
    Scope<S> scope = probes.scope();
    if (scope.down != null && dice.chance(25)) {
      return nested(dice, scope.down, probes);
    }
    if (dice.chance(15)) {
      Condition<S> condition = Conditions.plain(dice, scope);
      return SingleBuckets.of(
          "filter", Aggregations.filter(condition.query()), only(dice, probes), condition::filter);
    }
    return histogram(
        dice, dice.pick(scope.numbers.stream().filter(number -> !number.isList()).toList()));
  }

  private static <S, C> Probe<S> nested(Dice dice, Scope.Door<S, C, ?> door, Probes<S> probes) {
    return SingleBuckets.of(
        "nested", door.path().nested(), only(dice, probes.in(door.inner())), Element::childrenOf);
  }

  private static <S> Children<S> only(Dice dice, Probes<S> probes) {
    return new Children<>(probes.scope(), probes.setting(), List.of(any(dice, probes)));
  }

  private static <S, V extends Number> Probe<S> histogram(Dice dice, Attribute<S, V> field) {
    int most = dice.among(1, 2, 3, 20);
    return Probe.of(
        ((NumberAggregations<S, V>) field.aggregations()).variableWidthHistogram(most),
        (clusters, elements) -> {
          DoubleSummaryStatistics values =
              elements.stream()
                  .flatMap(field.stored().andThen(List::stream))
                  .mapToDouble(Number::doubleValue)
                  .summaryStatistics();
          Verify.that(clusters.size() <= most, "the number of clusters", clusters);
          Verify.equal(
              "the documents in clusters",
              clusters.stream().mapToLong(VariableWidthBucket::count).sum(),
              values.getCount());
          Verify.close(
              "the total of clusters",
              clusters.stream().mapToDouble(one -> one.mean() * one.count()).sum(),
              values.getSum());
          double reached = values.getMin();
          for (VariableWidthBucket cluster : clusters) {
            Verify.that(
                reached <= cluster.min()
                    && cluster.min() <= cluster.max()
                    && cluster.max() <= values.getMax(),
                "the bounds of clusters",
                clusters);
            reached = cluster.max();
          }
        });
  }
}
