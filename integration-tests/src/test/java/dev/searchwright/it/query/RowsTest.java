package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Row;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.SearchResult;
import java.util.List;

/** Searches for some of the fields. */
class RowsTest {
  private static SearchResult<Book> selected(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    return shelf.run(
        search ->
            search
                .sort(BOOK.id.asc())
                .select(BOOK.pages, BOOK.tags, BOOK.restocked, BOOK.title.keyword)
                .select(List.of(BOOK.publisher, BOOK.notes, BOOK.shop)));
  }

  @EngineTest
  void aRowHoldsWhatWasSelected(Engine engine) {
    SearchResult<Book> result = selected(engine);
    Row<Book> a = result.rows().get(0);
    assertThat(a.get(BOOK.pages)).contains(100);
    assertThat(a.get(BOOK.restocked)).contains(Shelf.A.restocked());
    assertThat(a.get(BOOK.title)).contains("Quick brown fox");
    assertThat(a.get(BOOK.shop)).contains(Shelf.AMSTERDAM);
    assertThat(a.get(BOOK.publisher)).contains(Shelf.A.publisher());
    assertThat(a.get(BOOK.publisher.country)).contains("NL");
    assertThat(a.getAll(BOOK.tags)).isEqualTo(Shelf.A.tags());
    assertThat(a.getAll(BOOK.notes)).isEqualTo(Shelf.A.notes());
  }

  @EngineTest
  void aMissingValueIsEmpty(Engine engine) {
    SearchResult<Book> result = selected(engine);
    assertThat(result.rows().get(3).get(BOOK.pages)).isEmpty();
    assertThat(result.rows().get(3).get(BOOK.publisher.name)).isEmpty();
  }

  @EngineTest
  void aRowRefusesOtherFieldsAndAListAsOneValue(Engine engine) {
    Row<Book> a = selected(engine).rows().get(0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> a.get(BOOK.price))
        .withMessageContaining("price was not selected");
    assertThatIllegalStateException()
        .isThrownBy(() -> a.get(BOOK.tags))
        .withMessageContaining("getAll");
  }

  @EngineTest
  void thereAreNoDocuments(Engine engine) {
    SearchResult<Book> result = selected(engine);
    assertThatIllegalStateException().isThrownBy(result::documents).withMessageContaining("rows()");
    assertThatIllegalStateException().isThrownBy(result.hits().get(0)::document);
  }

  @EngineTest
  void aPartOfAnObjectIsNotTheObject(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    List<Row<Book>> names =
        shelf.run(search -> search.sort(BOOK.id.asc()).select(BOOK.publisher.name)).rows();
    assertThat(names)
        .extracting(row -> row.get(BOOK.publisher.name).orElse("-"))
        .containsExactly("North", "South", "-", "-");
    assertThatIllegalArgumentException().isThrownBy(() -> names.get(0).get(BOOK.publisher));
  }

  @EngineTest
  void excludingStillGivesDocuments(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    SearchResult<Book> result =
        shelf.run(search -> search.where(BOOK.ids("a")).exclude(BOOK.summary, BOOK.publisher.name));
    Book book = result.documents().get(0);
    assertThat(book.summary()).isNull();
    assertThat(book.publisher()).isEqualTo(new Book.Publisher(null, "NL"));
    assertThat(book.notes()).isEqualTo(Shelf.A.notes());
    assertThatIllegalStateException().isThrownBy(result::rows).withMessageContaining("select()");
  }
}
