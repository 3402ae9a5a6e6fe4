package dev.searchwright.it.random;

import static dev.searchwright.it.random.WatchFields.WATCH;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.client.SearchClient;
import dev.searchwright.hit.Hit;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stored conditions match the documents that they would find, and are read back as they were. */
final class PercolationCases {
  @Document(index = "watches", name = "Watch")
  record Watch(@Id int number, @Percolator Query<Item> query) {}

  /** Each case replaces all the queries of the one before. */
  private static final int QUERIES = 3;

  private PercolationCases() {}

  static Case any(Dice dice, Setting setting) {
    Corpus corpus = setting.corpus();
    Scope<Item> mapped = Scopes.items(corpus.layout().nested());
    List<Condition<Item>> conditions = new ArrayList<>();
    List<Watch> watches = new ArrayList<>();
    for (int i = 0; i < QUERIES; i++) {
      conditions.add(
          dice.chance(20)
              ? Scores.tree(dice, mapped, 1)
              : new Conditions<>(mapped, false).tree(dice, dice.below(3)));
      watches.add(new Watch(i, conditions.get(i).query()));
    }
    List<Element> documents = dice.some(4, 60, d -> d.pick(corpus.documents()));
    PercolateQuery<Watch> percolate =
        WATCH.query.percolateAll(documents.stream().map(element -> (Item) element.source).toList());
    Index<Watch> index = WATCH.index(corpus.index().indexName() + "-watches");
    Search<Watch> search = index.search().where(dice.chance(50) ? percolate.unscored() : percolate);
    return new Case(
        dialect -> watches + "\n" + search.toJson(dialect),
        client -> {
          if (!client.indexExists(index)) {
            client.createIndex(index);
          }
          for (int i = 0; i < QUERIES; i++) {
            if (!store(client, index, watches.get(i))) {
              conditions.set(i, Condition.of(Queries.matchNone(), element -> false));
              watches.set(i, new Watch(i, Queries.matchNone()));
              client.index(index, watches.get(i));
            }
          }
          client.refresh(index);
          List<Hit<Watch>> hits = client.search(search).hits();
          Watch first = client.get(index, "0").orElseThrow();
          long found = client.count(corpus.index().search().where(first.query()));
          return () -> {
            Map<Watch, List<Integer>> expected = new HashMap<>();
            for (Watch watch : watches) {
              expected.put(
                  watch,
                  IntStream.range(0, documents.size())
                      .filter(slot -> conditions.get(watch.number).matches(documents.get(slot)))
                      .boxed()
                      .toList());
            }
            expected.values().removeIf(List::isEmpty);
            Verify.equal(
                "slots",
                hits.stream().collect(Collectors.toMap(Hit::document, hit -> hit.slots(percolate))),
                expected);
            Verify.equal("a stored query", first, watches.get(0));
            Verify.equal(
                "the matches of a stored query",
                found,
                (long) conditions.get(0).filter(corpus.documents()).size());
          };
        });
  }

  /**
   * False if it cannot be stored. That is common, and should not cost the case its other queries.
   */
  private static boolean store(SearchClient client, Index<Watch> index, Watch watch) {
    try {
      client.index(index, watch);
      return true;
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains("in a stored query")) {
        throw e;
      }
      return false;
    }
  }
}
