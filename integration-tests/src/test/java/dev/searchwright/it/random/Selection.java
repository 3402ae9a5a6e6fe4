package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.search.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The part of a search that picks its hits, and says what each brings along.
 *
 * @param matching the documents that aggregations see
 * @param hits those of them that pass the post filter
 * @param scored whether the model knows the scores
 */
record Selection(
    Search<Item> search,
    Corpus corpus,
    Condition<Item> query,
    Condition<Item> postFilter,
    List<Element> matching,
    List<Element> hits,
    boolean scored,
    Optional<Attribute<Item, ?>> selected) {

  static Selection any(Dice dice, Corpus corpus, int percentWithQuery) {
    Conditions<Item> conditions = new Conditions<>(corpus.scope(), true);
    boolean scoring = dice.chance(25);
    Optional<Condition<Item>> drawn =
        dice.maybe(
            percentWithQuery,
            d -> scoring ? Scores.tree(d, corpus.scope(), 2) : conditions.tree(d, d.below(4)));
    Condition<Item> query = drawn.orElse(Condition.none());
    boolean scored = scoring && drawn.isPresent();
    Condition<Item> postFilter =
        dice.maybe(15, d -> conditions.tree(d, 1)).orElse(Condition.none());
    double minScore = dice.chance(15) && scored ? 2 : 0;
    Optional<Attribute<Item, ?>> selected = dice.maybe(10, d -> d.pick(corpus.scope().attributes));
    Search<Item> search =
        corpus.index().search().where(query.query()).postFilter(postFilter.query());
    search = minScore == 0 ? search : search.minScore(minScore);
    search = selected.isEmpty() ? search : search.select(selected.get().exact());
    List<Element> matching =
        query.filter(corpus.documents()).stream()
            .filter(document -> minScore == 0 || Scores.of(query, document) >= minScore)
            .toList();
    return new Selection(
        search, corpus, query, postFilter, matching, postFilter.filter(matching), scored, selected);
  }

  /** Sort keys, among which may be the score. With none, the best score is first. */
  Ordering<Item> ordering(Dice dice) {
    Ordering<Item> fields = Ordering.any(dice, corpus.scope(), 60);
    Ordering<Item> byScore = new Ordering<>(List.of(ITEM.byScore()), bestFirst());
    int place = dice.below(8);
    if (fields.sorts().isEmpty()) {
      return new Ordering<>(List.of(), bestFirst());
    }
    return place == 7 ? fields.then(byScore) : place > 4 && scored ? byScore.then(fields) : fields;
  }

  Comparator<Element> bestFirst() {
    return Comparator.comparingDouble(document -> scored ? -Scores.of(query, document) : 0);
  }

  /** Checks what each hit brings, and gives the documents that they are. */
  List<Element> read(List<Hit<Item>> found) {
    Condition<Item> both = query.and(postFilter);
    List<Element> documents = new ArrayList<>();
    for (Hit<Item> hit : found) {
      Element document =
          selected.isEmpty() ? corpus.element(hit.document()) : corpus.withId(hit.id());
      selected.ifPresent(field -> verifyRow(hit.row(), field, document));
      Verify.that(hits.contains(document), "a hit that does not match", document);
      both.verify(new Found<>(document, hit.matchedQueries(), hit::innerHits, corpus));
      documents.add(document);
    }
    return documents;
  }

  private static <V> void verifyRow(Row<Item> row, Attribute<Item, V> field, Element document) {
    Verify.equal("a selected field", row.getAll(field.exact()), field.stored().apply(document));
  }

  void verifyTotal(Total total) {
    Verify.that(
        total.isLowerBound() ? total.value() <= hits.size() : total.value() == hits.size(),
        "total",
        total + " of " + hits.size());
  }
}
