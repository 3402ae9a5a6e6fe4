package dev.searchwright.it.random;

import dev.searchwright.aggregation.DiscreteAggregations;
import dev.searchwright.aggregation.RareTermsAggregation;
import dev.searchwright.aggregation.TermsAggregation;
import dev.searchwright.aggregation.TermsBuckets;
import dev.searchwright.value.CollectMode;
import dev.searchwright.value.ExecutionHint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A bucket for each value of a field. */
final class TermBuckets {
  private TermBuckets() {}

  static <S, V> Probe<S> terms(Dice dice, Attribute<S, V> field, Probes<S> below) {
    Children<S> children = below.children(dice);
    Optional<V> missing = dice.maybe(20, field::value);
    int size = dice.among(10, 1, 2, 3);
    int minDocCount = dice.among(1, 1, 1, 2, 3);
    Optional<List<V>> chosen = dice.maybe(15, field::values);
    boolean excluded = dice.chance(50);
    Optional<BucketOrdering<S, V>> order = BucketOrdering.any(dice, 55, children, field.order());
    TermsAggregation<S, V> terms =
        field.aggregations().terms().size(size).with(children.aggregations());
    terms = minDocCount == 1 ? terms : terms.minDocCount(minDocCount);
    terms = missing.isEmpty() ? terms : terms.missing(missing.get());
    terms =
        chosen.isEmpty()
            ? terms
            : excluded ? terms.exclude(chosen.get()) : terms.include(chosen.get());
    terms = order.isEmpty() ? terms : terms.orderBy(order.get().key());
    terms =
        dice.maybe(25, d -> d.among(ExecutionHint.values()))
            .map(terms::executionHint)
            .orElse(terms);
    terms =
        dice.maybe(30, d -> d.among(CollectMode.values())).map(terms::collectMode).orElse(terms);
    Predicate<V> wanted =
        key ->
            chosen
                .map(values -> values.stream().map(field::asKey).anyMatch(key::equals) != excluded)
                .orElse(true);
    return Grouping.of(
        dice,
        terms,
        children,
        key -> key,
        (TermsBuckets<S, V> result, List<Element> elements) -> {
          List<Group<V>> all =
              groups(field, missing, elements).stream()
                  .filter(group -> wanted.test(group.key()))
                  .toList();
          List<Group<V>> top = top(all, order, minDocCount, size);
          if (minDocCount == 1) {
            Verify.equal("otherCount", result.otherCount(), total(all) - total(top));
          }
          return top;
        });
  }

  /** The best of some groups that are in the order of their keys, which settles ties. */
  static <S, K> List<Group<K>> top(
      List<Group<K>> groups, Optional<BucketOrdering<S, K>> order, int minDocCount, int size) {
    return groups.stream()
        .filter(group -> group.count() >= minDocCount)
        .sorted(
            order.map(BucketOrdering::comparator).orElse(BucketOrdering.byFigure(List::size, true)))
        .limit(size)
        .toList();
  }

  static <S, V> Probe<S> rare(Dice dice, Attribute<S, V> field, Probes<S> below) {
    if (!(field.aggregations() instanceof DiscreteAggregations<S, V> discrete)) {
      return terms(dice, field, below);
    }
    int most = dice.among(1, 2, 5, 100);
    Optional<V> missing = dice.maybe(15, field::value);
    RareTermsAggregation<S, V> rare = discrete.rareTerms().maxDocCount(most);
    return Grouping.of(
        dice,
        missing.map(rare::missing).orElse(rare),
        below.children(dice),
        elements ->
            groups(field, missing, elements).stream()
                .filter(group -> group.count() <= most)
                .sorted(BucketOrdering.byFigure(List::size, false))
                .toList());
  }

  /** Which values stand out is the engine's estimate; the contents of their buckets are not. */
  static <S, V> Probe<S> significant(Dice dice, Attribute<S, V> field, Probes<S> below) {
    if (!(field.aggregations() instanceof DiscreteAggregations<S, V> discrete)) {
      return terms(dice, field, below);
    }
    Children<S> children = below.children(dice);
    return Probe.of(
        discrete.significantTerms().minDocCount(1).with(children.aggregations()),
        (result, elements) -> {
          List<Group<V>> listed =
              groups(field, Optional.empty(), elements).stream()
                  .filter(group -> result.counts().containsKey(group.key()))
                  .toList();
          Grouping.verify(
              "significant_terms",
              result.buckets(),
              key -> key,
              listed,
              new Pipelines.Cut<>(Comparator.comparingInt(group -> 0), 0, listed.size()),
              children);
        });
  }

  static <V> List<Group<V>> groups(
      Attribute<?, V> field, Optional<V> missing, List<Element> elements) {
    return Group.byKeys(elements, element -> field.aggregated(element, missing), field.order());
  }

  private static <K> long total(List<Group<K>> groups) {
    return groups.stream().mapToLong(Group::count).sum();
  }
}
