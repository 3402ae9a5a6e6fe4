package dev.searchwright.it.random;

import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.ExactQueries;
import dev.searchwright.query.Sortable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A field that can be matched, sorted and aggregated, with how the model reads it.
 *
 * @param stored its values in one element, as in the source
 */
record Attribute<S, V>(
    ExactQueries<S, V> exact,
    Sortable<S, V> sortable,
    ValueAggregations<S, V> aggregations,
    Function<Element, List<V>> stored,
    List<V> pool,
    Comparator<V> order) {

  static <
          S,
          V extends Comparable<V>,
          F extends ExactQueries<S, V> & Sortable<S, V> & ValueAggregations<S, V>>
      Attribute<S, V> of(F field, Function<Element, List<V>> stored, List<V> pool) {
    return new Attribute<>(field, field, field, stored, pool, Comparator.naturalOrder());
  }

  Attribute<S, V> inPoolOrder() {
    return new Attribute<>(
        exact, sortable, aggregations, stored, pool, Comparator.comparingInt(pool::indexOf));
  }

  boolean isList() {
    return FieldModel.of(aggregations).isList();
  }

  V value(Dice dice) {
    return dice.pick(pool);
  }

  /** One value at least. */
  List<V> values(Dice dice) {
    return Stream.concat(Stream.of(value(dice)), dice.some(3, 50, this::value).stream())
        .distinct()
        .toList();
  }

  /** A value as aggregations see it: a date to the millisecond. */
  @SuppressWarnings("unchecked") // V is Instant.
  V asKey(V value) {
    return value instanceof Instant date ? (V) date.truncatedTo(ChronoUnit.MILLIS) : value;
  }

  /**
   * An element's values as aggregations see them. A keyword is held once, and a number each time.
   */
  List<V> aggregated(Element element, Optional<V> missing) {
    List<V> values = stored.apply(element);
    Stream<V> keys = (values.isEmpty() ? missing.stream() : values.stream()).map(this::asKey);
    return (pool.get(0) instanceof String ? keys.distinct() : keys).toList();
  }

  @Override
  public String toString() {
    return exact.path();
  }
}
