package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.hit.Hit;
import dev.searchwright.hit.HitList;
import dev.searchwright.hit.Total;
import dev.searchwright.query.Rescore;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Search;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** One page of hits. */
final class HitCases {
  private HitCases() {}

  static Case page(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 85);
    return page(dice, selection, selection.ordering(dice));
  }

  static Case page(Dice dice, Selection selection, Ordering<Item> order) {
    int from = dice.maybe(25, d -> 1 + d.below(6)).orElse(0);
    int size = dice.among(10, 1, 2, 5, 30);
    Search<Item> search = selection.search().sort(order.sorts()).size(size);
    search = from == 0 ? search : search.from(from);
    search = dice.chance(45) ? search.trackTotalHits(dice.among(0, 3)) : search;
    search = dice.chance(10) ? search.trackTotalHits(false) : search;
    search = dice.chance(10) ? search.trackScores() : search;
    return Case.of(
        search,
        result -> {
          List<Element> documents = selection.read(result.hits());
          selection.verifyTotal(result.total());
          Verify.page("hits", documents, selection.hits(), order.comparator(), from, size);
          for (int i = 0; selection.scored() && i < documents.size(); i++) {
            double expected = Scores.of(selection.query(), documents.get(i));
            Verify.close("score", result.hits().get(i).score().orElse(expected), expected);
          }
        });
  }

  static Case collapsed(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 60);
    Ordering<Item> order = selection.ordering(dice);
    int field = dice.below(3);
    Attribute<Item, ?> by = List.of(Scopes.CAT, Scopes.RANK, Scopes.PRICE).get(field);
    Collapse<Item> bare =
        List.<Collapse<Item>>of(
                Collapse.by(ITEM.cat), Collapse.by(ITEM.rank), Collapse.by(ITEM.price))
            .get(field);
    Optional<Ordering<Item>> within =
        dice.maybe(50, d -> Ordering.any(d, setting.corpus().scope(), 60));
    Collapse<Item> collapse =
        within
            .map(
                keys ->
                    switch (keys.sorts().size()) {
                      case 0 -> bare.group(2);
                      case 1 -> bare.group(2, keys.sorts().get(0));
                      default -> bare.group(2, keys.sorts().get(0), keys.sorts().get(1));
                    })
            .orElse(bare);
    int from = dice.below(2);
    int size = dice.among(10, 1, 3);
    return Case.of(
        selection.search().sort(order.sorts()).collapse(collapse).from(from).size(size),
        result -> {
          Map<List<?>, List<Element>> groups =
              selection.hits().stream()
                  .collect(Collectors.groupingBy(document -> by.stored().apply(document)));
          Function<Element, List<Element>> groupOf =
              document -> groups.get(by.stored().apply(document));
          Function<List<Element>, Element> best =
              group -> Collections.min(group, order.comparator());
          List<Element> documents = selection.read(result.hits());
          selection.verifyTotal(result.total());
          Verify.page(
              "collapsed hits",
              documents.stream().map(groupOf).toList(),
              List.copyOf(groups.values()),
              Comparator.comparing(best, order.comparator()),
              from,
              size);
          for (int i = 0; i < documents.size(); i++) {
            List<Element> group = groupOf.apply(documents.get(i));
            Verify.page(
                "the first of a group", List.of(documents.get(i)), group, order.comparator(), 0, 1);
            if (within.isPresent()) {
              HitList<Hit<Item>> fetched = result.hits().get(i).group();
              Verify.equal("total of a group", fetched.total(), new Total(group.size(), false));
              Verify.page(
                  "a group",
                  fetched.hits().stream()
                      .map(hit -> setting.corpus().element(hit.document()))
                      .toList(),
                  group,
                  within.get().comparator(),
                  0,
                  2);
            }
          }
        });
  }

  /** The window holds every hit. */
  static Case rescored(Dice dice, Setting setting) {
    Condition<Item> first = Scores.tree(dice, setting.corpus().scope(), 1);
    Condition<Item> second = Scores.tree(dice, setting.corpus().scope(), 1);
    Condition<Item> postFilter =
        dice.maybe(20, d -> Conditions.plain(d, setting.corpus().scope())).orElse(Condition.none());
    Rescore.ScoreMode mode = dice.among(Rescore.ScoreMode.values());
    double weight = dice.among(1.0, 0.5);
    int from = dice.below(3);
    Corpus corpus = setting.corpus();
    ToDoubleFunction<Element> score =
        document -> {
          double one = weight * Scores.of(first, document);
          double other = 2 * Scores.of(second, document);
          return !second.matches(document)
              ? one
              : switch (mode) {
                case SUM -> one + other;
                case MULTIPLY -> one * other;
                case AVG -> (one + other) / 2;
                case MAX -> Math.max(one, other);
                case MIN -> Math.min(one, other);
              };
        };
    Search<Item> search =
        corpus
            .index()
            .search()
            .where(first.query())
            .postFilter(postFilter.query())
            .from(from)
            .size(5)
            .rescore(
                Rescore.top(corpus.items().size() + 1, second.query())
                    .weights(weight, 2)
                    .scoreMode(mode));
    return Case.of(
        search,
        result -> {
          Verify.page(
              "rescored hits",
              result.documents().stream().map(corpus::element).toList(),
              first.and(postFilter).filter(corpus.documents()),
              Comparator.comparingDouble(score).reversed(),
              from,
              5);
          result
              .hits()
              .forEach(
                  hit ->
                      Verify.close(
                          "rescored score",
                          hit.score(),
                          score.applyAsDouble(corpus.element(hit.document()))));
        });
  }
}
