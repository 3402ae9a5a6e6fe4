package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.KeySource;
import dev.searchwright.aggregation.Keys;
import dev.searchwright.aggregation.MultiTermsAggregation;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.TermsBuckets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Buckets whose keys combine several values: those of a composite, and of multi-terms. */
final class Combinations {
  /** One part of a key. The model knows a value by its place among all that the part can have. */
  record Source<S>(
      KeySource<S, ?> source,
      Function<Keys<S>, Integer> read,
      Function<Element, List<Integer>> places) {}

  private static final Comparator<List<Integer>> IN_ORDER =
      (one, other) -> Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new));

  private Combinations() {}

  static <S> Probe<S> multiTerms(Dice dice, Probes<S> below) {
    List<Attribute<S, ?>> fields = new ArrayList<>(below.scope().attributes);
    Attribute<S, ?> first = fields.remove(dice.below(fields.size()));
    Attribute<S, ?> second = dice.pick(fields);
    List<Source<S>> sources = List.of(values(first), values(second));
    Children<S> children = below.children(dice);
    int size = dice.among(10, 1, 3);
    int minDocCount = dice.among(1, 1, 2);
    Optional<BucketOrdering<S, List<Integer>>> order =
        BucketOrdering.any(dice, 50, children, IN_ORDER);
    // Each shard can return all its combinations.
    MultiTermsAggregation<S> terms =
        Aggregations.multiTerms(first.aggregations(), second.aggregations())
            .size(size)
            .shardSize(200)
            .minDocCount(minDocCount)
            .with(children.aggregations());
    return Grouping.of(
        dice,
        order.map(given -> terms.orderBy(given.key())).orElse(terms),
        children,
        keys -> key(sources, keys),
        (TermsBuckets<S, Keys<S>> result, List<Element> elements) ->
            TermBuckets.top(groups(sources, elements), order, minDocCount, size));
  }

  /** One source or two, on different fields. */
  static <S> List<Source<S>> sources(Dice dice, Scope<S> scope) {
    Set<Attribute<S, ?>> used = new HashSet<>();
    Function<Dice, Optional<Source<S>>> source =
        d ->
            d.oneOf(
                "source",
                List.of(
                    e ->
                        Optional.of(e.pick(scope.attributes))
                            .filter(used::add)
                            .map(field -> terms(e, field)),
                    e ->
                        Optional.of(e.pick(scope.numbers))
                            .filter(used::add)
                            .map(field -> intervals(e, field)),
                    e ->
                        Optional.of(e.pick(scope.dates))
                            .filter(used::add)
                            .map(field -> dates(e, field))));
    return Stream.concat(
            source.apply(dice).stream(), dice.maybe(50, source).flatMap(second -> second).stream())
        .toList();
  }

  static <S> List<Integer> key(List<Source<S>> sources, Keys<S> keys) {
    return sources.stream().map(source -> source.read.apply(keys)).toList();
  }

  static <S> List<Group<List<Integer>>> groups(List<Source<S>> sources, List<Element> elements) {
    return Group.byKeys(
        elements,
        element -> {
          List<List<Integer>> keys = List.of(List.of());
          for (Source<S> source : sources) {
            keys =
                keys.stream()
                    .flatMap(
                        start ->
                            source.places.apply(element).stream()
                                .map(
                                    place ->
                                        Stream.concat(start.stream(), Stream.of(place)).toList()))
                    .toList();
          }
          return keys;
        },
        IN_ORDER);
  }

  private static <S, V> Source<S> values(Attribute<S, V> field) {
    return source(
        field, field.aggregations().termsSource(), value -> value, field.order(), false, false);
  }

  private static <S, V> Source<S> terms(Dice dice, Attribute<S, V> field) {
    return source(
        field,
        field.aggregations().termsSource(),
        value -> value,
        field.order(),
        dice.chance(30),
        dice.chance(30));
  }

  private static <S, V extends Number> Source<S> intervals(Dice dice, Attribute<S, V> field) {
    return source(
        field,
        ((NumberAggregations<S, V>) field.aggregations()).histogramSource(10),
        value -> Math.floor(value.doubleValue() / 10) * 10,
        Comparator.naturalOrder(),
        dice.chance(30),
        dice.chance(30));
  }

  private static <S> Source<S> dates(Dice dice, Attribute<S, Instant> field) {
    DateBuckets.Calendar calendar = DateBuckets.Calendar.any(dice);
    return source(
        field,
        DateBuckets.dates(field).dateHistogramSource(calendar.interval(), calendar.zone()),
        calendar::start,
        field.order(),
        dice.chance(30),
        dice.chance(30));
  }

  /** The bucket of missing values is first, or last in a descending source. */
  private static <S, V, K> Source<S> source(
      Attribute<S, V> field,
      KeySource<S, K> plain,
      Function<V, K> key,
      Comparator<K> order,
      boolean descending,
      boolean missingBucket) {
    List<K> all =
        field.pool().stream().map(field::asKey).map(key).distinct().sorted(order).toList();
    Function<K, Integer> place =
        value -> {
          Verify.that(all.contains(value), "a part of a key", value);
          return (descending ? -1 : 1) * (1 + all.indexOf(value));
        };
    Function<Element, List<Integer>> places =
        element -> {
          List<Integer> own =
              field.aggregated(element, Optional.empty()).stream().map(key).map(place).toList();
          return own.isEmpty() && missingBucket ? List.of(0) : own;
        };
    KeySource<S, K> directed = descending ? plain.desc() : plain;
    KeySource<S, Optional<K>> optional = directed.missingBucket();
    return missingBucket
        ? new Source<>(optional, keys -> keys.get(optional).map(place).orElse(0), places)
        : new Source<>(directed, keys -> place.apply(keys.get(directed)), places);
  }
}
