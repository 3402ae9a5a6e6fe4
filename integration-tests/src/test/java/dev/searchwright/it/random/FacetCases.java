package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.query.ExactQueries;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import dev.searchwright.search.SearchResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Searches with facets. */
final class FacetCases {
  /**
   * A facet with its meaning.
   *
   * @param boxes what it lists, given the documents that it counts
   */
  private record Boxes<K>(
      Facet<Item, K> facet,
      Predicate<Element> ticks,
      Function<List<Element>, List<FacetValue<K>>> boxes) {
    void verify(Facets<Item> facets, SearchResult<Item> result, List<Element> counted) {
      Verify.equal(
          "a facet", Set.copyOf(facets.get(result, facet)), Set.copyOf(boxes.apply(counted)));
    }
  }

  private FacetCases() {}

  static Case any(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 50);
    List<Boxes<?>> all = new ArrayList<>();
    all.add(
        dice.chance(50)
            ? ofField(dice, Scopes.CAT, ITEM.cat)
            : ofField(dice, Scopes.ITEMS.keywords.get(1), ITEM.tags));
    dice.maybe(40, d -> ofField(d, Scopes.PRICE, ITEM.price)).ifPresent(all::add);
    dice.maybe(30, d -> ofField(d, Scopes.ITEMS.dates.get(1), ITEM.visits)).ifPresent(all::add);
    dice.maybe(50, d -> ofChoices(d, setting.corpus().scope())).ifPresent(all::add);
    Facets<Item> facets = Facets.of(all.stream().<Facet<Item, ?>>map(Boxes::facet).toList());
    return Case.of(
        facets.applyTo(selection.search().size(0)),
        result -> {
          Verify.equal(
              "total under facets",
              result.total().value(),
              (long) passing(all, selection.hits()).size());
          for (Boxes<?> own : all) {
            own.verify(
                facets,
                result,
                passing(
                    all.stream().filter(other -> !other.equals(own)).toList(), selection.hits()));
          }
        });
  }

  private static List<Element> passing(List<Boxes<?>> facets, List<Element> documents) {
    return documents.stream()
        .filter(document -> facets.stream().allMatch(facet -> facet.ticks.test(document)))
        .toList();
  }

  private static <V, F extends ExactQueries<Item, V> & ValueAggregations<Item, V>> Boxes<V> ofField(
      Dice dice, Attribute<Item, V> field, F descriptor) {
    List<V> ticked = dice.maybe(60, field::values).orElse(List.of());
    int size = dice.among(10, 2);
    BiPredicate<V, Element> has =
        (value, document) -> field.stored().apply(document).contains(value);
    return new Boxes<>(
        Facet.of(descriptor, ticked, size),
        anyTicked(ticked, has),
        documents -> {
          Stream<V> top =
              TermBuckets.top(
                      TermBuckets.groups(field, Optional.empty(), documents),
                      Optional.empty(),
                      1,
                      size)
                  .stream()
                  .map(Group::key);
          return boxes(
              Stream.concat(top, ticked.stream()).distinct().toList(), ticked, has, documents);
        });
  }

  private static Boxes<Integer> ofChoices(Dice dice, Scope<Item> scope) {
    List<Condition<Item>> choices = FilterBuckets.conditions(dice, scope);
    List<Integer> ticked = dice.some(2, 40, d -> d.below(choices.size()));
    BiPredicate<Integer, Element> has = (at, document) -> choices.get(at).matches(document);
    return new Boxes<>(
        Facet.ofChoices(FilterBuckets.byPosition(choices), ticked),
        anyTicked(ticked, has),
        documents ->
            boxes(IntStream.range(0, choices.size()).boxed().toList(), ticked, has, documents));
  }

  private static <K> Predicate<Element> anyTicked(List<K> ticked, BiPredicate<K, Element> has) {
    return document -> ticked.isEmpty() || ticked.stream().anyMatch(key -> has.test(key, document));
  }

  private static <K> List<FacetValue<K>> boxes(
      List<K> keys, List<K> ticked, BiPredicate<K, Element> has, List<Element> documents) {
    return Group.each(keys, documents, has).stream()
        .map(group -> new FacetValue<>(group.key(), group.count(), ticked.contains(group.key())))
        .toList();
  }
}
