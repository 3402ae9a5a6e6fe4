package dev.searchwright.it.random;

import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A query with its meaning.
 *
 * @param meaning true everywhere for an absent condition
 * @param score of an element that matches; NaN where the model does not know it
 * @param names the named conditions in it, of its own scope
 * @param fetches checks the inner hits in it, on a hit that it matches
 */
record Condition<S>(
    Query<S> query,
    boolean absent,
    Predicate<Element> meaning,
    ToDoubleFunction<Element> score,
    List<Name> names,
    Consumer<Found<S>> fetches) {

  /** A named condition. */
  record Name(String name, Predicate<Element> meaning) {}

  static <S> Condition<S> of(Query<S> query, Predicate<Element> meaning) {
    return new Condition<>(query, false, meaning, element -> Double.NaN, List.of(), found -> {});
  }

  static <S> Condition<S> none() {
    return new Condition<>(
        Queries.absent(), true, element -> true, element -> Double.NaN, List.of(), found -> {});
  }

  /** A query made of others, which is absent if they all are. */
  static <S> Condition<S> joining(
      Query<S> query, Predicate<Element> meaning, List<Condition<S>> parts) {
    boolean absent = !parts.isEmpty() && parts.stream().allMatch(Condition::absent);
    return new Condition<>(
        query,
        absent,
        absent ? element -> true : meaning,
        element -> Double.NaN,
        parts.stream().flatMap(part -> part.names.stream()).toList(),
        found ->
            parts.stream()
                .filter(part -> part.matches(found.element()))
                .forEach(part -> part.fetches.accept(found)));
  }

  boolean matches(Element element) {
    return meaning.test(element);
  }

  List<Element> filter(List<Element> elements) {
    return elements.stream().filter(meaning).toList();
  }

  Condition<S> and(Condition<S> other) {
    return joining(query.and(other.query), meaning.and(other.meaning), List.of(this, other));
  }

  Condition<S> or(Condition<S> other) {
    return joining(query.or(other.query), anyOf(List.of(this, other)), List.of(this, other));
  }

  static <S> Predicate<Element> anyOf(List<Condition<S>> parts) {
    return element -> parts.stream().anyMatch(part -> !part.absent && part.matches(element));
  }

  /** Another query that matches the same. */
  Condition<S> as(Query<S> other) {
    return joining(other, meaning, List.of(this));
  }

  Condition<S> scoring(ToDoubleFunction<Element> known) {
    return new Condition<>(query, absent, meaning, known, names, fetches);
  }

  Condition<S> fetching(Consumer<Found<S>> check) {
    return new Condition<>(query, absent, meaning, score, names, check);
  }

  Condition<S> named(String name) {
    List<Name> more = new ArrayList<>(names);
    more.add(new Name(name, meaning));
    // A second name on one clause would replace the first.
    Query<S> own = names.isEmpty() ? query : Queries.<S>bool().must(query);
    return absent
        ? this
        : new Condition<>(own.named(name), false, meaning, element -> Double.NaN, more, fetches);
  }

  /** Checks what a hit says about this condition: the names that it meets, and its inner hits. */
  void verify(Found<S> found) {
    Set<String> met = new TreeSet<>();
    names.stream()
        .filter(name -> name.meaning.test(found.element()))
        .forEach(name -> met.add(name.name));
    Verify.equal(
        "matched names",
        found.element() + " " + new TreeSet<>(found.names()),
        found.element() + " " + met);
    fetches.accept(found);
  }
}
