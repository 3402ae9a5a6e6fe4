package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;
import java.time.LocalDate;

class SortTest {
  @SafeVarargs
  @SuppressWarnings("varargs")
  private static void sorts(Shelf<Book> shelf, String ids, Sort<Book>... keys) {
    shelf.lists(ids, search -> search.sort(keys).sort(BOOK.id.asc()));
  }

  @EngineTest
  void keysAndPages(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    sorts(shelf, "cbad", BOOK.pages.desc());
    sorts(shelf, "cabd", BOOK.author.asc(), BOOK.price.desc());
    sorts(shelf, "bcad", BOOK.title.keyword.asc());
    shelf.lists("cb", search -> search.sort(BOOK.price.desc()).from(1).size(2));
    shelf.lists("", search -> search.size(0));
  }

  @EngineTest
  void missingValues(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    sorts(shelf, "dabc", BOOK.pages.asc().missingFirst());
    sorts(shelf, "dcba", BOOK.published.desc().missingFirst());
    sorts(shelf, "adbc", BOOK.pages.asc().missing(150));
    sorts(shelf, "acdb", BOOK.author.asc().missing("Axel"));
    sorts(shelf, "bdac", BOOK.inPrint.asc().missing(false));
    sorts(shelf, "acdb", BOOK.inPrint.desc().missing(true));
    sorts(shelf, "abdc", BOOK.restocked.asc().missing(LocalDate.of(2021, 1, 5)));
  }

  @EngineTest
  void modes(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    sorts(shelf, "abcd", BOOK.ratings.asc());
    sorts(shelf, "cabd", BOOK.ratings.asc().mode(SortMode.MAX));
    sorts(shelf, "cbad", BOOK.ratings.desc().mode(SortMode.MIN));
    sorts(shelf, "bacd", BOOK.ratings.desc().mode(SortMode.SUM));
    sorts(shelf, "cabd", BOOK.ratings.asc().mode(SortMode.AVG));
    sorts(shelf, "bcad", BOOK.ratings.asc().mode(SortMode.MEDIAN));
    sorts(shelf, "bacd", BOOK.tags.asc().mode(SortMode.MAX));
  }

  @EngineTest
  void nested(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    sorts(shelf, "abcd", BOOK.notes.sort(n -> n.stars.desc()));
    sorts(shelf, "bacd", BOOK.notes.sort(n -> n.stars.desc(), n -> n.replies.missing()));
    sorts(shelf, "bacd", BOOK.notes.sort(n -> n.stars.desc(), n -> n.by.eq("max")));
    sorts(shelf, "bacd", BOOK.notes.sort(n -> n.replies.sort(r -> r.by.asc())));
    sorts(
        shelf, "abcd", BOOK.notes.sort(n -> n.replies.sort(r -> r.by.asc(), r -> r.by.gt("kim"))));
    sorts(
        shelf, "abcd", BOOK.notes.sort(n -> n.replies.sort(r -> r.by.asc()), n -> n.by.eq("kim")));
  }

  @EngineTest
  void scoreAndDistance(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Query<Book> lazy = BOOK.title.match("lazy").or(BOOK.price.lt(25).boost(0.01));
    shelf.lists("cba", search -> search.where(lazy).sort(BOOK.byScore(), BOOK.price.desc()));
    sorts(shelf, "bacd", BOOK.shop.nearestTo(Shelf.PARIS));
    sorts(shelf, "dcab", BOOK.shop.farthestFrom(Shelf.PARIS));
    assertThat(
            shelf.run(search -> search.where(lazy).sort(BOOK.price.desc())).hits().get(0).score())
        .isEmpty();
    assertThat(
            shelf
                .run(search -> search.where(lazy).sort(BOOK.price.desc()).trackScores())
                .hits()
                .get(0)
                .score())
        .isPresent();
  }
}
