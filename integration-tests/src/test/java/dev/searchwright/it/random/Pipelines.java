package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.BucketScript;
import dev.searchwright.aggregation.Measure;
import dev.searchwright.aggregation.PipelineOptions;
import dev.searchwright.aggregation.SubAggregation;
import dev.searchwright.value.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The pipelines under an aggregation that compute, drop and sort its buckets. */
record Pipelines<S>(
    Optional<Input<S>> doubled, Optional<Input<S>> selected, Optional<Sorting<S>> sorting) {
  /** A figure as a pipeline reads it: NaN in a gap. */
  record Input<S>(Measure<S> measure, ToDoubleFunction<List<Element>> value, boolean zeros) {
    <A extends PipelineOptions<A>> A withPolicy(A pipeline) {
      return zeros ? pipeline.insertZeros() : pipeline;
    }
  }

  /** A {@code bucketSort}, which without a key only cuts. */
  record Sorting<S>(Optional<Input<S>> key, boolean descending, int from, int size) {}

  /** The page of buckets that is returned. */
  record Cut<K>(Comparator<Group<K>> order, int from, int size) {
    static <K> Cut<K> asListed(List<Group<K>> groups, int from, int size) {
      IdentityHashMap<Group<K>, Integer> positions = new IdentityHashMap<>();
      groups.forEach(group -> positions.put(group, positions.size()));
      return new Cut<>(Comparator.comparing(positions::get), from, size);
    }
  }

  static <S> Pipelines<S> any(Dice dice, Children<S> children) {
    int percent = children.setting().hasAllModules() ? 6 : 0;
    return new Pipelines<>(
        dice.maybe(percent, d -> input(d, children)),
        dice.maybe(percent, d -> input(d, children)),
        dice.maybe(
            percent,
            d ->
                new Sorting<>(
                    d.maybe(70, key -> input(key, children)),
                    d.chance(50),
                    d.below(2),
                    1 + d.below(4))));
  }

  static <S> Input<S> input(Dice dice, Children<S> children) {
    boolean zeros = dice.chance(25);
    if (children.gauges().isEmpty() || dice.chance(20)) {
      return new Input<>(children.scope().whole.docCount(), List::size, zeros);
    }
    Probe.Gauge<S> gauge = dice.pick(children.gauges());
    return new Input<>(
        gauge.measure(),
        elements -> {
          double value = elements.isEmpty() ? Double.NaN : gauge.value().applyAsDouble(elements);
          return zeros && Double.isNaN(value) ? 0 : value;
        },
        zeros);
  }

  List<SubAggregation<S>> aggregations() {
    List<SubAggregation<S>> all = new ArrayList<>();
    sorting.ifPresent(
        sort ->
            all.add(
                sort.key
                    .map(
                        key ->
                            key.withPolicy(
                                Aggregations.bucketSort(
                                    sort.descending ? key.measure.desc() : key.measure.asc())))
                    .orElseGet(() -> Aggregations.<S>bucketSort())
                    .from(sort.from)
                    .size(sort.size)));
    selected.ifPresent(
        input ->
            all.add(
                input.withPolicy(
                    Aggregations.bucketSelector(
                        Script.of("params.x != null && params.x > 1"),
                        Map.of("x", input.measure)))));
    doubled.ifPresent(input -> all.add(script(input)));
    return all;
  }

  private static <S> BucketScript<S> script(Input<S> input) {
    return input.withPolicy(
        Aggregations.bucketScript(Script.of("params.x * 2"), Map.of("x", input.measure)));
  }

  /** The groups that neither the selector nor the sort drops. */
  <K> List<Group<K>> select(List<Group<K>> groups) {
    return groups.stream()
        .filter(
            group ->
                selected.map(input -> input.value.applyAsDouble(group.elements()) > 1).orElse(true))
        .filter(
            group ->
                sorting
                    .flatMap(Sorting::key)
                    .map(key -> !Double.isNaN(key.value.applyAsDouble(group.elements())))
                    .orElse(true))
        .toList();
  }

  <K> Cut<K> cut(List<Group<K>> groups) {
    return sorting
        .map(
            sort ->
                sort.key
                    .map(
                        key ->
                            new Cut<K>(
                                BucketOrdering.byFigure(key.value, sort.descending),
                                sort.from,
                                sort.size))
                    .orElseGet(() -> Cut.asListed(groups, sort.from, sort.size)))
        .orElseGet(() -> Cut.asListed(groups, 0, groups.size()));
  }

  void verify(Bucket<S> bucket, List<Element> elements) {
    doubled.ifPresent(
        input ->
            Verify.close(
                "bucket_script",
                bucket.get(script(input)),
                2 * input.value.applyAsDouble(elements)));
  }
}
