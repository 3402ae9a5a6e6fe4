package dev.searchwright.it.random;

import dev.searchwright.aggregation.BucketOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The keys of an {@code orderBy}, with the order that they mean. A bucket without a figure comes
 * last.
 */
record BucketOrdering<S, K>(BucketOrder<S> key, Comparator<Group<K>> comparator) {
  static <S, K> Optional<BucketOrdering<S, K>> any(
      Dice dice, int percent, Children<S> children, Comparator<K> keys) {
    return dice.maybe(
        percent,
        d -> {
          boolean descending = d.chance(50);
          int kind = d.below(children.gauges().isEmpty() ? 2 : 5);
          if (kind == 0) {
            return new BucketOrdering<>(
                descending ? BucketOrder.<S>keyDesc() : BucketOrder.<S>keyAsc(),
                Comparator.comparing(Group::key, descending ? keys.reversed() : keys));
          }
          if (kind == 1) {
            return new BucketOrdering<>(
                descending ? BucketOrder.<S>countDesc() : BucketOrder.<S>countAsc(),
                byFigure(List::size, descending));
          }
          Probe.Gauge<S> gauge = d.pick(children.gauges());
          return new BucketOrdering<>(
              descending ? gauge.measure().desc() : gauge.measure().asc(),
              byFigure(gauge.value(), descending));
        });
  }

  static <K> Comparator<Group<K>> byFigure(
      ToDoubleFunction<List<Element>> figure, boolean descending) {
    // Adding 0 makes -0.0 equal to 0.0. NaN is above all numbers, whatever its sign.
    return Comparator.comparingDouble(
        group -> (descending ? -1 : 1) * figure.applyAsDouble(group.elements()) + 0.0);
  }
}
