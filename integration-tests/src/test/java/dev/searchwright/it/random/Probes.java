package dev.searchwright.it.random;

import dev.searchwright.it.engine.EngineKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Trees of aggregations, so many levels deep. Each family of aggregations is listed here. */
record Probes<S>(Scope<S> scope, Setting setting, int depth) {
  Children<S> children(Dice dice) {
    return new Children<>(scope, setting, depth == 0 ? List.of() : dice.some(2, 60, this::any));
  }

  Probe<S> any(Dice dice) {
    Probes<S> below = new Probes<>(scope, setting, depth - 1);
    List<Function<Dice, Probe<S>>> ways = new ArrayList<>();
    ways.addAll(
        Collections.nCopies(
            depth == 3 ? 2 : depth == 2 ? 7 : 14,
            d -> Metrics.ofNumbers(d, d.pick(scope.numbers))));
    ways.addAll(Collections.nCopies(2, d -> Metrics.counting(d, d.pick(scope.attributes))));
    ways.addAll(
        Collections.nCopies(2, d -> Metrics.topHits(d, scope, scope.whole, setting.corpus())));
    ways.addAll(Collections.nCopies(5, d -> TermBuckets.terms(d, d.pick(scope.attributes), below)));
    ways.add(d -> Metrics.weighted(d.pick(scope.numbers), scope.numbers.get(0)));
    if (!scope.addresses.isEmpty()) {
      ways.add(d -> NumberBuckets.addresses(d, d.pick(scope.addresses), below));
      if (setting.engine() == EngineKind.ELASTICSEARCH) {
        ways.add(d -> Subnets.prefixes(d, d.pick(scope.addresses), below));
      }
    }
    ways.add(d -> TermBuckets.rare(d, d.pick(scope.attributes), below));
    ways.add(d -> TermBuckets.significant(d, d.pick(scope.attributes), below));
    ways.addAll(
        Collections.nCopies(2, d -> NumberBuckets.histogram(d, d.pick(scope.numbers), below)));
    ways.addAll(Collections.nCopies(2, d -> NumberBuckets.ranges(d, d.pick(scope.numbers), below)));
    ways.addAll(Collections.nCopies(2, d -> SingleBuckets.filter(d, below)));
    ways.add(d -> SingleBuckets.missing(d, d.pick(scope.attributes), below));
    ways.add(d -> SingleBuckets.sampler(d, below));
    ways.add(d -> SingleBuckets.diversified(d, d.pick(scope.attributes), below));
    ways.addAll(Collections.nCopies(2, d -> FilterBuckets.filters(d, below)));
    if (scope.down != null) {
      ways.addAll(Collections.nCopies(4, d -> SingleBuckets.nested(d, scope.down, below)));
    }
    if (scope.up != null) {
      ways.addAll(Collections.nCopies(3, d -> SingleBuckets.reverse(d, scope.up, below)));
    }
    if (!scope.places.isEmpty()) {
      ways.add(d -> Places.metric(d, d.pick(scope.places)));
      ways.add(
          d ->
              d.chance(50)
                  ? Places.tiles(d, d.pick(scope.places), below)
                  : Places.rings(d, d.pick(scope.places), below));
    }
    if (!scope.dates.isEmpty()) {
      ways.add(d -> Metrics.ofDates(d, d.pick(scope.dates)));
      ways.addAll(
          Collections.nCopies(2, d -> DateBuckets.histogram(d, d.pick(scope.dates), below)));
      ways.add(d -> DateBuckets.ranges(d, d.pick(scope.dates), below));
    }
    if (setting.hasAllModules()) {
      ways.add(d -> Combinations.multiTerms(d, below));
      ways.add(d -> FilterBuckets.adjacency(d, below));
      if (!scope.dates.isEmpty()) {
        ways.add(d -> DateBuckets.automatic(d, d.pick(scope.dates), below));
      }
    }
    return dice.oneOf(scope.kind("aggregation"), ways);
  }

  <C> Probes<C> in(Scope<C> other) {
    return new Probes<>(other, setting, depth);
  }
}
