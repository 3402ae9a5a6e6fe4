package dev.searchwright.it.random;

import dev.searchwright.hit.Hit;
import dev.searchwright.query.FieldSort;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A page of ids from a known sort value on, with each hit's sort value and fetched values. */
final class ValueCases {
  private ValueCases() {}

  static Case any(Dice dice, Setting setting) {
    Corpus corpus = setting.corpus();
    return page(
        dice, corpus, dice.pick(corpus.scope().attributes), dice.pick(corpus.scope().attributes));
  }

  private static <K, V> Case page(
      Dice dice, Corpus corpus, Attribute<Item, K> sorted, Attribute<Item, V> fetched) {
    Condition<Item> query =
        dice.maybe(60, d -> Conditions.plain(d, corpus.scope())).orElse(Condition.none());
    boolean descending = dice.chance(50);
    FieldSort<Item, K> key = descending ? sorted.sortable().desc() : sorted.sortable().asc();
    Comparator<K> order = descending ? sorted.order().reversed() : sorted.order();
    Function<Element, Optional<K>> valueOf =
        document -> sorted.stored().apply(document).stream().min(order);
    Optional<K> start = dice.maybe(50, sorted::value);
    boolean fromIndex = dice.chance(50);

    Search<Item> ids = corpus.index().search().where(query.query()).sort(key).idsOnly().size(5);
    Search<Item> search =
        fromIndex ? ids.docValues(fetched.sortable()) : ids.fields(fetched.exact());
    List<Element> candidates =
        query.filter(corpus.documents()).stream()
            .filter(
                document ->
                    start.isEmpty()
                        || valueOf
                            .apply(document)
                            .map(value -> order.compare(value, start.get()) > 0)
                            .orElse(true))
            .toList();
    return Case.of(
        start.map(value -> search.after(Cursor.at(value))).orElse(search),
        result -> {
          Verify.page(
              "hits after a value",
              result.ids().stream().map(corpus::withId).toList(),
              candidates,
              Comparator.comparing(
                  document -> valueOf.apply(document).orElse(null), Comparator.nullsLast(order)),
              0,
              5);
          for (Hit<Item> hit : result.hits()) {
            Element document = corpus.withId(hit.id());
            Verify.equal("a sort value", hit.sortValue(key), valueOf.apply(document));
            Verify.equal(
                "fetched values",
                Set.copyOf(hit.values(fetched.exact())),
                Set.copyOf(fetched.stored().apply(document)));
          }
        });
  }
}
