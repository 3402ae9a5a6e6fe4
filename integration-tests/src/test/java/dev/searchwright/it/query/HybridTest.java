package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.SearchException;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.HybridResult;
import dev.searchwright.search.Search;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reciprocal rank fusion of several searches. */
class HybridTest {
  /** One search gives a, b, c and the other d, c, b. */
  private static Hybrid<Book> cheapAndDear(Engine engine) {
    Search<Book> all = Shelf.books(engine).index().search();
    return Hybrid.of(
        all.where(BOOK.price.lt(35)).sort(BOOK.price.asc()),
        all.where(BOOK.price.gt(15)).sort(BOOK.price.desc()).size(1));
  }

  private static String ids(HybridResult<Book> result) {
    return result.documents().stream().map(Book::id).collect(Collectors.joining());
  }

  @EngineTest
  void whatSeveralSearchesFindComesFirst(Engine engine) {
    HybridResult<Book> result = engine.client().hybridSearch(cheapAndDear(engine));

    assertThat(ids(result)).isEqualTo("bcad");
    assertThat(result.hits().get(0).score()).isCloseTo(1 / 62.0 + 1 / 63.0, within(1e-12));
    assertThat(result.hits().get(3).ranks())
        .containsExactly(OptionalInt.empty(), OptionalInt.of(1));
    assertThat(result.total()).isEqualTo(new Total(4, false));
  }

  @EngineTest
  void pagesCutOneOrder(Engine engine) {
    assertThat(
            IntStream.of(0, 3, 6)
                .mapToObj(
                    from ->
                        ids(engine.client().hybridSearch(cheapAndDear(engine).from(from).size(3)))))
        .containsExactly("bca", "d", "");
  }

  @EngineTest
  void theWindowAndTheConstantChangeTheRanks(Engine engine) {
    HybridResult<Book> narrow = engine.client().hybridSearch(cheapAndDear(engine).window(1));

    assertThat(ids(narrow)).isEqualTo("ad");
    assertThat(narrow.total()).isEqualTo(new Total(2, true));
    assertThat(ids(engine.client().hybridSearch(cheapAndDear(engine).rankConstant(0))))
        .isEqualTo("adbc");
  }

  @EngineTest
  void aSearchThatFailsFailsTheWhole(Engine engine) {
    Hybrid<Book> hybrid =
        Hybrid.of(
            Shelf.books(engine).index().search(), BOOK.index(engine.newIndexName("gone")).search());

    assertThatThrownBy(() -> engine.client().hybridSearch(hybrid))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("index_not_found");
  }
}
