package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.List;
import java.util.Optional;

/**
 * Cursors over documents that another program stored without their id, so that nothing breaks a
 * tie.
 */
class TiesTest {
  private static Shelf<Book> priced(Engine engine, int... prices) {
    Shelf<Book> shelf = Shelf.of(engine, BOOK, List.of());
    for (int i = 0; i < prices.length; i++) {
      engine.call(
          "PUT",
          "/" + shelf.index().indexName() + "/_doc/" + (char) ('a' + i),
          "{\"price\":" + prices[i] + "}");
    }
    shelf.client().refresh(shelf.index());
    return shelf;
  }

  private static String pages(Shelf<Book> shelf, int size) {
    StringBuilder ids = new StringBuilder();
    for (Optional<Cursor> next = Optional.of(Cursor.START); next.isPresent(); ) {
      Cursor from = Cursor.parse(next.get().toString());
      SearchResult<Book> page =
          shelf.run(search -> search.sort(BOOK.price.asc()).size(size).after(from));
      ids.append(Shelf.ids(page.hits())).append('|');
      next = page.nextCursor();
    }
    return ids.toString();
  }

  @EngineTest
  void keysThatTellThemApartAreEnough(Engine engine) {
    assertThat(pages(priced(engine, 1, 2, 3, 4, 5), 2)).isEqualTo("ab|cd|e|");
  }

  @EngineTest
  void aTieWithinAPageDoesNoHarm(Engine engine) {
    assertThat(pages(priced(engine, 1, 1, 2, 3), 3)).isEqualTo("abc|d|");
  }

  @EngineTest
  void aPageThatEndsInATieNamesTheTieBreaker(Engine engine) {
    assertThatThrownBy(() -> pages(priced(engine, 1, 1, 1, 1, 1), 2))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("no value in the tie-breaker id");
  }

  @EngineTest
  void soDoesATieAcrossTwoPages(Engine engine) {
    assertThatThrownBy(() -> pages(priced(engine, 1, 2, 2, 3), 2))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("tie-breaker id");
  }

  @EngineTest
  void theLastHitMayBeDeletedBetweenPages(Engine engine) {
    Shelf<Book> shelf = priced(engine, 1, 2, 3, 4);
    Search<Book> byPrice = shelf.index().search().sort(BOOK.price.asc()).size(1);
    Cursor next = shelf.client().search(byPrice.after(Cursor.START)).nextCursor().orElseThrow();

    shelf.client().delete(shelf.index(), "a");
    shelf.client().refresh(shelf.index());

    assertThat(shelf.client().search(byPrice.after(next)).ids()).containsExactly("b");
  }
}
