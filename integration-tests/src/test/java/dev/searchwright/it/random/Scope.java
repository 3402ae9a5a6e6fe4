package dev.searchwright.it.random;

import dev.searchwright.aggregation.ScopeAggregations;
import dev.searchwright.field.GeoPointField;
import dev.searchwright.field.NestedField;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields of the document or of a nested path, and the doors to the scopes next to it. */
final class Scope<S> {
  /** A field of points. */
  record Place<S>(GeoPointField<S> field, Function<Element, List<GeoPoint>> stored) {}

  /** A nested path. */
  record Door<P, S, V extends Record>(
      NestedField<P, S, V> path, S fields, Scope<P> outer, Scope<S> inner) {}

  final ScopeAggregations<S, ? extends Record> whole;
  final List<Attribute<S, ?>> attributes = new ArrayList<>();
  final List<Attribute<S, String>> keywords = new ArrayList<>();

  /** The first is no list, so that it can be a weight. */
  final List<Attribute<S, ? extends Number>> numbers = new ArrayList<>();

  final List<Attribute<S, Instant>> dates = new ArrayList<>();
  final List<Attribute<S, String>> addresses = new ArrayList<>();
  final List<Place<S>> places = new ArrayList<>();

  /** Numbers with many different values, which are only sorted by and compared. */
  final List<Attribute<S, Long>> serials = new ArrayList<>();

  /** The leaves of conditions that only this scope has. */
  final List<Function<Dice, Condition<S>>> ownConditions = new ArrayList<>();

  @Nullable Door<S, ?, ?> down;
  @Nullable Door<?, S, ?> up;

  Scope(ScopeAggregations<S, ? extends Record> whole) {
    this.whole = whole;
  }

  void keyword(Attribute<S, String> keyword) {
    keywords.add(keyword);
    attributes.add(keyword);
  }

  void number(Attribute<S, ? extends Number> number) {
    numbers.add(number);
    attributes.add(number);
  }

  void date(Attribute<S, Instant> date) {
    dates.add(date);
    attributes.add(date);
  }

  <C, V extends Record> void nest(NestedField<S, C, V> path, C fields, Scope<C> inner) {
    Door<S, C, V> door = new Door<>(path, fields, this, inner);
    down = door;
    inner.up = door;
  }

  /** What tells the choices of one scope from another's. */
  String kind(String family) {
    return up == null ? family : family + " in " + up.path.path();
  }
}
