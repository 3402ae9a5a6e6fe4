package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.query.DateQueries;
import dev.searchwright.query.ExactQueries;
import dev.searchwright.query.KeywordQueries;
import dev.searchwright.query.Query;
import dev.searchwright.query.RangeQueries;
import dev.searchwright.query.SetQueries;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Range;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Conditions on one field. */
final class Leaves {
  private Leaves() {}

  static <S> Condition<S> any(Dice dice, Scope<S> scope) {
    List<Function<Dice, Condition<S>>> ways = new ArrayList<>();
    ways.addAll(Collections.nCopies(4, d -> exact(d, d.pick(scope.attributes))));
    ways.addAll(Collections.nCopies(4, d -> range(d, d.pick(scope.attributes))));
    ways.add(d -> pattern(d, d.pick(scope.keywords)));
    if (!scope.serials.isEmpty()) {
      ways.addAll(Collections.nCopies(2, d -> range(d, d.pick(scope.serials))));
    }
    if (!scope.dates.isEmpty()) {
      ways.add(d -> dateMath(d, d.pick(scope.dates)));
    }
    if (!scope.places.isEmpty()) {
      ways.add(d -> Places.condition(d, d.pick(scope.places)));
    }
    ways.addAll(scope.ownConditions);
    return dice.oneOf("", ways);
  }

  static <S, V> Condition<S> equal(Dice dice, Attribute<S, V> field) {
    // The first of a pool is the one that skewed documents mostly have.
    V value = dice.maybe(40, field::value).orElse(field.pool().get(0));
    return where(field.exact().eq(value), field, value::equals);
  }

  static <S, V> Condition<S> exact(Dice dice, Attribute<S, V> field) {
    List<V> values = field.values(dice);
    ExactQueries<S, V> exact = field.exact();
    return switch (dice.below(7)) {
      case 0 -> equal(dice, field);
      case 1 -> where(exact.exists(), field, value -> true);
      case 6 ->
          Condition.of(
              values.size() == 1 ? exact.ne(values.get(0)) : exact.notIn(values),
              element -> Collections.disjoint(field.stored().apply(element), values));
      case 2 -> Condition.of(exact.missing(), element -> field.stored().apply(element).isEmpty());
      case 3 ->
          exact instanceof SetQueries<S, V> set
              ? Condition.of(
                  set.containsAtLeast(2, values),
                  element ->
                      values.stream().filter(field.stored().apply(element)::contains).count() >= 2)
              : where(exact.in(List.of()), field, value -> false);
      default -> where(exact.in(values), field, values::contains);
    };
  }

  static <S, V> Condition<S> range(Dice dice, Attribute<S, V> field) {
    if (!(field.exact() instanceof RangeQueries<S, V> ranges)) {
      return exact(dice, field);
    }
    V end = field.value(dice);
    V other = field.value(dice);
    Comparator<V> order = field.order();
    return switch (dice.below(6)) {
      case 0 -> where(ranges.gte(end), field, value -> order.compare(value, end) >= 0);
      case 1 -> where(ranges.gt(end), field, value -> order.compare(value, end) > 0);
      case 2 -> where(ranges.lte(end), field, value -> order.compare(value, end) <= 0);
      case 3 -> where(ranges.lt(end), field, value -> order.compare(value, end) < 0);
      case 4 ->
          where(
              ranges.between(end, other),
              field,
              value -> order.compare(value, end) >= 0 && order.compare(value, other) <= 0);
      default ->
          where(
              ranges.within(Range.halfOpen(end, other)),
              field,
              value -> order.compare(value, end) >= 0 && order.compare(value, other) < 0);
    };
  }

  private static <S> Condition<S> pattern(Dice dice, Attribute<S, String> field) {
    KeywordQueries<S, String> keyword = (KeywordQueries<S, String>) field.exact();
    String word = field.value(dice);
    return switch (dice.below(4)) {
      case 0 -> where(keyword.prefix(word), field, value -> value.startsWith(word));
      case 1 -> where(keyword.wildcard("*" + word), field, value -> value.endsWith(word));
      case 2 -> where(keyword.regexp(word + ".?|x"), field, value -> value.matches(word + ".?|x"));
      default ->
          where(keyword.eq(word.toUpperCase(Locale.ROOT)).caseInsensitive(), field, word::equals);
    };
  }

  private static <S> Condition<S> dateMath(Dice dice, Attribute<S, Instant> field) {
    DateQueries<S, Instant> dates = (DateQueries<S, Instant>) field.exact();
    Instant anchor = field.value(dice);
    ZoneId zone = dice.pick(Pools.ZONES);
    int days = dice.among(0, 1, -1);
    Optional<ChronoUnit> unit =
        dice.maybe(
            80,
            d -> d.among(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.SECONDS, ChronoUnit.MONTHS));
    DateMath shifted =
        days == 0 ? DateMath.at(anchor) : DateMath.at(anchor).plus(days, ChronoUnit.DAYS);
    DateMath moment = unit.map(shifted::roundedTo).orElse(shifted);
    ZonedDateTime exact = anchor.atZone(zone).plusDays(days);
    Instant start = unit.map(whole -> DateBuckets.startOf(exact, whole)).orElse(exact).toInstant();
    Instant next =
        unit.map(whole -> start.atZone(zone).plus(1, whole).toInstant()).orElse(start.plusNanos(1));
    return switch (dice.below(5)) {
      case 0 -> where(dates.gte(moment).timeZone(zone), field, value -> !value.isBefore(start));
      case 1 -> where(dates.lt(moment).timeZone(zone), field, value -> value.isBefore(start));
      case 2 -> where(dates.gt(moment).timeZone(zone), field, value -> !value.isBefore(next));
      case 3 -> where(dates.lte(moment).timeZone(zone), field, value -> value.isBefore(next));
      default ->
          where(
              dates.between(moment, moment).timeZone(zone),
              field,
              value -> !value.isBefore(start) && value.isBefore(next));
    };
  }

  static Condition<Item> words(Dice dice) {
    String first = dice.pick(Pools.WORDS);
    String second = dice.pick(Pools.WORDS);
    String both = first + " " + second;
    return switch (dice.below(3)) {
      case 0 -> Condition.of(ITEM.text.match(both), has(first).or(has(second)));
      case 1 -> Condition.of(ITEM.text.match(both).allWords(), has(first).and(has(second)));
      default -> Condition.of(ITEM.text.matchPhrase(both), has(both));
    };
  }

  static Condition<Item> ids(Dice dice) {
    List<String> ids = dice.some(6, 70, d -> "d" + d.below(12));
    return Condition.of(ITEM.ids(ids), element -> ids.contains(element.toString()));
  }

  private static Predicate<Element> has(String words) {
    return element -> (" " + ((Item) element.source).text() + " ").contains(" " + words + " ");
  }

  private static <S, V> Condition<S> where(
      Query<S> query, Attribute<S, V> field, Predicate<V> test) {
    return Condition.of(query, element -> field.stored().apply(element).stream().anyMatch(test));
  }
}
