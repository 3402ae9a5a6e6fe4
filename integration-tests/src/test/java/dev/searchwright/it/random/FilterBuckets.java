package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.FiltersAggregation;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bucket for each of some conditions. */
final class FilterBuckets {
  private static final int OTHER = -1;

  private FilterBuckets() {}

  static <S> Probe<S> filters(Dice dice, Probes<S> below) {
    List<Condition<S>> conditions = conditions(dice, below.scope());
    FiltersAggregation<S, Integer> filters = Aggregations.filters(byPosition(conditions));
    boolean other = dice.chance(30);
    List<Integer> keys =
        IntStream.concat(
                IntStream.range(0, conditions.size()),
                other ? IntStream.of(OTHER) : IntStream.empty())
            .boxed()
            .toList();
    return Grouping.of(
        dice,
        other ? filters.otherBucket(OTHER) : filters,
        below.children(dice),
        elements ->
            Group.each(
                keys,
                elements,
                (key, element) ->
                    key == OTHER
                        ? conditions.stream().noneMatch(condition -> condition.matches(element))
                        : conditions.get(key).matches(element)));
  }

  static <S> Probe<S> adjacency(Dice dice, Probes<S> below) {
    List<Condition<S>> conditions = conditions(dice, below.scope());
    List<Set<Integer>> keys = new ArrayList<>();
    for (int first = 0; first < conditions.size(); first++) {
      for (int second = first; second < conditions.size(); second++) {
        keys.add(new TreeSet<>(List.of(first, second)));
      }
    }
    return Grouping.of(
        dice,
        Aggregations.adjacencyMatrix(byPosition(conditions)),
        below.children(dice),
        elements ->
            Group.each(
                    keys,
                    elements,
                    (key, element) ->
                        key.stream().allMatch(at -> conditions.get(at).matches(element)))
                .stream()
                .filter(group -> group.count() > 0)
                .toList());
  }

  static <S> List<Condition<S>> conditions(Dice dice, Scope<S> scope) {
    return Stream.concat(
            Stream.of(Conditions.plain(dice, scope)),
            dice.some(2, 55, d -> Conditions.plain(d, scope)).stream())
        .toList();
  }

  static <S> Map<Integer, Query<S>> byPosition(List<Condition<S>> conditions) {
    Map<Integer, Query<S>> queries = new LinkedHashMap<>();
    conditions.forEach(condition -> queries.put(queries.size(), condition.query()));
    return queries;
  }
}
