package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Highlight;
import dev.searchwright.value.RawJson;
import java.util.List;

class HighlightTest {
  private static final Highlight<Book> SUMMARY = BOOK.summary.highlight();

  private static List<String> passages(Shelf<Book> shelf, String words, Highlight<Book> highlight) {
    return shelf
        .run(search -> search.where(BOOK.summary.match(words)).highlight(highlight))
        .hits()
        .get(0)
        .highlights(BOOK.summary);
  }

  @EngineTest
  void storedTextIsEscapedByDefault(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    String escaped = "Fox and dog <em>sleep</em> &lt;b&gt;all&lt;&#x2F;b&gt; day &amp; night";
    assertThat(passages(shelf, "sleep", SUMMARY)).containsExactly(escaped);
    assertThat(passages(shelf, "sleep", SUMMARY.fragmentSize(5).wholeValue()))
        .containsExactly(escaped);
    assertThat(
            passages(shelf, "sleep", SUMMARY.query(BOOK.summary.match("zebra")).noMatchSize(100)))
        .containsExactly(escaped.replaceAll("</?em>", ""));
    assertThat(passages(shelf, "sleep", SUMMARY.unescaped().tags("[", "]")))
        .containsExactly("Fox and dog [sleep] <b>all</b> day & night");
  }

  @EngineTest
  void passagesCanBeCutAndOrdered(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Highlight<Book> brief = SUMMARY.fragmentSize(12);
    assertThat(passages(shelf, "quick jumps over", brief))
        .hasSize(2)
        .first()
        .asString()
        .contains("<em>quick</em>");
    assertThat(passages(shelf, "quick jumps over", brief.bestFirst()))
        .hasSize(2)
        .first()
        .asString()
        .contains("<em>jumps</em>");
    assertThat(passages(shelf, "quick jumps over", brief.fragments(1))).hasSize(1);
    assertThat(passages(shelf, "salmon", SUMMARY.query(BOOK.summary.match("bear"))))
        .containsExactly("A brown <em>bear</em> meets a quick salmon");
  }

  @EngineTest
  void eachFieldIsReadByItsDescriptor(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Highlight<Book> anyField =
        BOOK.title.highlight().option("require_field_match", RawJson.of("false"));
    Hit<Book> hit =
        shelf
            .run(
                search ->
                    search
                        .where(BOOK.tags.eq("poetry"))
                        .where(BOOK.summary.match("lazy sleep"))
                        .highlight(BOOK.tags.highlight(), BOOK.author.highlight())
                        .highlight(anyField))
            .hits()
            .get(0);
    assertThat(hit.highlights(BOOK.tags)).containsExactly("<em>poetry</em>");
    assertThat(hit.highlights(BOOK.title)).containsExactly("<em>Lazy</em> afternoon");
    assertThat(hit.highlights(BOOK.author)).isEmpty();
  }
}
