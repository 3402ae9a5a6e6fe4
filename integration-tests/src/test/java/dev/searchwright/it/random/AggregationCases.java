package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.CompositeAggregation;
import dev.searchwright.aggregation.GlobalAggregation;
import dev.searchwright.aggregation.KeySource;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.Keys;
import dev.searchwright.query.Rescore;
import dev.searchwright.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Searches with aggregations. */
final class AggregationCases {
  private AggregationCases() {}

  static Case tree(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 50);
    // Top hits in thousands of buckets would only make a case slow.
    Probes<Item> probes =
        new Probes<>(
            setting.corpus().scope(), setting, setting.corpus().items().size() > 100 ? 2 : 3);
    List<Probe<Item>> all = new ArrayList<>(List.of(probes.any(dice)));
    dice.maybe(15, probes::any).ifPresent(all::add);
    dice.maybe(8, d -> Clusters.any(d, probes)).ifPresent(all::add);
    Children<Item> top = new Children<>(setting.corpus().scope(), setting, all);
    Optional<Ordering<Item>> order = dice.maybe(25, selection::ordering);
    int size = order.isPresent() ? 3 : 0;
    Search<Item> search =
        selection.search().size(size).sort(order.map(Ordering::sorts).orElse(List.of()));
    search = dice.chance(15) ? search.trackTotalHits(0) : search;
    Optional<Condition<Item>> second =
        dice.maybe(8, d -> Scores.tree(d, setting.corpus().scope(), 0))
            .filter(round -> order.isEmpty());
    search =
        second.isEmpty() ? search : search.size(2).rescore(Rescore.top(5, second.get().query()));
    Optional<GlobalAggregation<Item>> global =
        dice.maybe(7, d -> ITEM.global().with(top.aggregations()));
    return Case.of(
        global.isPresent() ? search.aggregate(global.get()) : search.aggregate(top.aggregations()),
        result -> {
          selection.verifyTotal(result.total());
          order.ifPresent(
              keys ->
                  Verify.page(
                      "hits",
                      selection.read(result.hits()),
                      selection.hits(),
                      keys.comparator(),
                      0,
                      size));
          if (global.isPresent()) {
            top.verify(result.get(global.get())::get, setting.corpus().documents());
          } else {
            top.verify(result::get, selection.matching());
          }
        });
  }

  static Case composite(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 50);
    List<Combinations.Source<Item>> sources = Combinations.sources(dice, setting.corpus().scope());
    Children<Item> children =
        new Probes<>(setting.corpus().scope(), setting, 1 + dice.below(2)).children(dice);
    List<Group<List<Integer>>> groups = Combinations.groups(sources, selection.matching());
    CompositeAggregation<Item> composite =
        Aggregations.composite(
                sources.stream().<KeySource<Item, ?>>map(Combinations.Source::source).toList())
            .size(dice.chance(70) ? WalkCases.pageSize(dice, groups.size()) : 1000)
            .with(children.aggregations());
    return new Case(
        dialect -> "streamed: " + selection.search().aggregate(composite).toJson(dialect),
        client -> {
          List<KeyedBucket<Item, Keys<Item>>> buckets =
              client.stream(selection.search(), composite).limit(groups.size() + 1L).toList();
          return () ->
              Grouping.verify(
                  "composite",
                  buckets,
                  keys -> Combinations.key(sources, keys),
                  groups,
                  Pipelines.Cut.asListed(groups, 0, groups.size()),
                  children);
        });
  }
}
