package dev.searchwright.it.random;

import dev.searchwright.query.FieldSort;
import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;
import dev.searchwright.value.GeoPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Sort keys, with the order that they mean. It has ties wherever the keys leave them. */
record Ordering<S>(List<Sort<S>> sorts, Comparator<Element> comparator) {
  /**
   * One key.
   *
   * @param over the order, given which elements hold the values of the one that is sorted
   */
  private record Key<S>(
      Sort<S> sort, Function<Function<Element, List<Element>>, Comparator<Element>> over) {}

  static <S> Ordering<S> none() {
    return new Ordering<>(List.of(), Comparator.comparingInt(element -> 0));
  }

  /** One key, on this field. */
  static <S> Ordering<S> by(Dice dice, Attribute<S, ?> field) {
    return of(byField(dice, field));
  }

  /** One key whose value is worked out, or is that of a nested element. */
  static <S> Ordering<S> computed(Dice dice, Scope<S> scope) {
    return of(
        scope.down != null && dice.chance(50)
            ? nested(dice, scope.down)
            : byComputed(dice, dice.pick(scope.serials)));
  }

  private static <S> Ordering<S> of(Key<S> key) {
    return new Ordering<>(List.of(key.sort), key.over.apply(List::of));
  }

  /** Up to two keys, each with this chance. */
  static <S> Ordering<S> any(Dice dice, Scope<S> scope, int percent) {
    Ordering<S> order = none();
    for (Key<S> key : dice.some(2, percent, d -> key(d, scope))) {
      order = order.then(of(key));
    }
    return order;
  }

  Ordering<S> then(Ordering<S> next) {
    return new Ordering<>(
        Stream.concat(sorts.stream(), next.sorts.stream()).toList(),
        comparator.thenComparing(next.comparator));
  }

  private static <S> Key<S> key(Dice dice, Scope<S> scope) {
    List<Function<Dice, Key<S>>> ways =
        new ArrayList<>(Collections.nCopies(6, d -> byField(d, d.pick(scope.attributes))));
    ways.addAll(Collections.nCopies(2, d -> byComputed(d, d.pick(scope.numbers))));
    if (!scope.serials.isEmpty()) {
      ways.addAll(Collections.nCopies(3, d -> byField(d, d.pick(scope.serials))));
      ways.add(d -> byComputed(d, d.pick(scope.serials)));
    }
    if (!scope.places.isEmpty()) {
      ways.add(d -> byDistance(d, d.pick(scope.places)));
    }
    if (scope.down != null) {
      ways.addAll(Collections.nCopies(3, d -> nested(d, scope.down)));
    }
    return dice.oneOf(scope.kind("sort"), ways);
  }

  private static <S, V> Key<S> byField(Dice dice, Attribute<S, V> field) {
    boolean descending = dice.chance(50);
    boolean opposite = dice.chance(15);
    boolean largest = descending != opposite;
    FieldSort<S, V> sort = descending ? field.sortable().desc() : field.sortable().asc();
    return placingMissing(
        dice,
        field,
        opposite ? sort.mode(largest ? SortMode.MAX : SortMode.MIN) : sort,
        values ->
            largest
                ? Collections.max(values, field.order())
                : Collections.min(values, field.order()),
        descending ? field.order().reversed() : field.order());
  }

  private static <S, V extends Number> Key<S> byComputed(Dice dice, Attribute<S, V> field) {
    boolean descending = dice.chance(50);
    SortMode<Number> mode = dice.among(SortMode.SUM, SortMode.AVG, SortMode.MEDIAN);
    FieldSort<S, V> sort = descending ? field.sortable().desc() : field.sortable().asc();
    Comparator<Double> order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return placingMissing(dice, field, sort.mode(mode), values -> computed(mode, values), order);
  }

  private static double computed(SortMode<Number> mode, List<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    double sum = DoubleStream.of(sorted).sum();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    double exact =
        mode.equals(SortMode.SUM) ? sum : mode.equals(SortMode.AVG) ? sum / sorted.length : median;
    return values.get(0) instanceof Double || values.get(0) instanceof Float
        ? exact
        : (double) Math.round(exact);
  }

  private static <S, V, K> Key<S> placingMissing(
      Dice dice,
      Attribute<S, V> field,
      FieldSort<S, V> sort,
      Function<List<V>, K> reduce,
      Comparator<K> order) {
    Optional<V> standIn =
        dice.maybe(15, field::value)
            .filter(value -> !Pools.ADDRESSES.contains(String.valueOf(value)));
    boolean first = dice.chance(20) && standIn.isEmpty();
    return new Key<>(
        first ? sort.missingFirst() : standIn.map(sort::missing).orElse(sort),
        holders ->
            Comparator.comparing(
                element -> {
                  List<V> values =
                      holders.apply(element).stream()
                          .flatMap(holder -> field.stored().apply(holder).stream())
                          .toList();
                  return values.isEmpty()
                      ? standIn.map(value -> reduce.apply(List.of(value))).orElse(null)
                      : reduce.apply(values);
                },
                first ? Comparator.nullsFirst(order) : Comparator.nullsLast(order)));
  }

  private static <S> Key<S> byDistance(Dice dice, Scope.Place<S> place) {
    GeoPoint origin = dice.pick(Pools.POINTS);
    boolean farthest = dice.chance(40);
    return new Key<>(
        farthest ? place.field().farthestFrom(origin) : place.field().nearestTo(origin),
        holders ->
            Comparator.comparingDouble(
                element ->
                    holders.apply(element).stream()
                        .flatMap(holder -> place.stored().apply(holder).stream())
                        .mapToDouble(
                            point -> (farthest ? -1 : 1) * Places.kilometers(origin, point))
                        .min()
                        .orElse(farthest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)));
  }

  private static <S, C> Key<S> nested(Dice dice, Scope.Door<S, C, ?> door) {
    Key<C> inner = key(dice, door.inner());
    Condition<C> picked =
        dice.maybe(40, d -> Conditions.plain(d, door.inner())).orElse(Condition.none());
    return new Key<>(
        door.path().sort(fields -> inner.sort, fields -> picked.query()),
        holders ->
            inner.over.apply(element -> picked.filter(Element.childrenOf(holders.apply(element)))));
  }
}
