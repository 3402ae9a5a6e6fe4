package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.FieldSort;
import dev.searchwright.query.Sort;
import dev.searchwright.query.Sortable;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Distance;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A hit's sort values, paging from known ones, and the keys that belong to no field. */
class SortValuesTest {
  private static final Instant TICK = Instant.parse("2024-02-03T04:05:06.123456789Z");
  private static final Instant DAY = Instant.parse("2024-02-03T00:00:00Z");
  private static final Sample FULL =
      new Sample(
          "a",
          "word",
          null,
          9_007_199_254_740_993L,
          -7,
          0.1f,
          true,
          TICK,
          DAY,
          "10.0.0.1",
          null,
          null,
          null,
          null);
  private static final Sample EMPTY = Shelf.sampleOfText("b", null);

  private record Samples(Shelf<Sample> shelf) {}

  static Shelf<Sample> samples(Engine engine) {
    return engine
        .once(Samples.class, () -> new Samples(Shelf.of(engine, SAMPLE, List.of(FULL, EMPTY))))
        .shelf();
  }

  @EngineTest
  void eachTypeOfKeyGivesItsValueAndPagesFromIt(Engine engine) {
    Shelf<Sample> shelf = samples(engine);
    check(shelf, SAMPLE.word, "word");
    check(shelf, SAMPLE.big, FULL.big());
    check(shelf, SAMPLE.small, -7);
    check(shelf, SAMPLE.ratio, 0.1f);
    check(shelf, SAMPLE.flag, true);
    check(shelf, SAMPLE.tick, TICK);
    check(shelf, SAMPLE.day, DAY);
    check(shelf, SAMPLE.address, "10.0.0.1");
  }

  private static <V> void check(Shelf<Sample> shelf, Sortable<Sample, V> field, V value) {
    for (FieldSort<Sample, V> key : List.of(field.asc(), field.desc())) {
      assertThat(shelf.run(search -> search.sort(key)).hits())
          .as("%s", key)
          .map(hit -> hit.sortValue(key))
          .containsExactly(Optional.of(value), Optional.empty());
      shelf.lists("b", search -> search.sort(key).after(Cursor.at(value)));
      shelf.lists("ab", search -> search.sort(key).after(Cursor.at(value, "0")));
      shelf.lists("b", search -> search.sort(key).after(Cursor.at(null, "a")));
      FieldSort<Sample, V> first = key.missingFirst();
      assertThat(shelf.run(search -> search.sort(first)).hits())
          .as("%s", first)
          .map(hit -> hit.sortValue(first))
          .containsExactly(Optional.empty(), Optional.of(value));
    }
  }

  @EngineTest
  void aCursorAtKnownValuesSkipsAllThatTieAndGoesOn(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Search<Book> byAuthor = shelf.index().search().sort(BOOK.author.asc()).size(1);

    SearchResult<Book> page = shelf.client().search(byAuthor.after(Cursor.at("Ann Lee")));

    assertThat(page.ids()).containsExactly("b");
    assertThat(shelf.client().search(byAuthor.after(page.nextCursor().orElseThrow())).ids())
        .containsExactly("d");
    shelf.lists("cd", search -> search.sort(BOOK.price.asc()).after(Cursor.at(20)));
  }

  @EngineTest
  void distances(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Sort<Book> nearest = BOOK.shop.nearestTo(Shelf.PARIS);

    List<Hit<Book>> hits = shelf.run(search -> search.sort(nearest)).hits();

    assertThat(Shelf.ids(hits)).isEqualTo("bacd");
    assertThat(hits.get(1).distance(nearest).orElseThrow().toMeters())
        .isCloseTo(430_000, within(2000.0));
    assertThat(hits.get(3).distance(nearest)).isEmpty();
    shelf.lists("cd", search -> search.sort(nearest).after(Cursor.at(Distance.ofKilometers(500))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hits.get(0).distance(BOOK.shop.nearestTo(Shelf.TOKYO)))
        .withMessageContaining("is not a key of the order");
  }

  @EngineTest
  void nestedKeysAndScoresAreReadByClass(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Sort<Book> best = BOOK.notes.sort(note -> note.stars.desc());

    assertThat(shelf.run(search -> search.sort(best)).hits())
        .map(hit -> hit.sortValue(best, Integer.class).orElse(0))
        .containsExactly(5, 4, 0, 0);
    Hit<Book> scored =
        shelf
            .run(search -> search.where(BOOK.ids("a").boost(2)).sort(BOOK.byScore()))
            .hits()
            .get(0);
    assertThat(scored.sortValue(BOOK.byScore(), Double.class)).contains(2.0);
  }

  @EngineTest
  void rawKeysAndOptions(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);

    shelf.lists("dcba", search -> search.sort(BOOK.rawSort("{\"price\":\"desc\"}")));
    shelf.lists(
        "cbad",
        search ->
            search.sort(BOOK.rawSort("{\"pages\":{\"order\":\"desc\"}}")).after(Cursor.START));
    shelf.lists("abcd", search -> search.sort(BOOK.rawSort("\"price\"")));
    shelf.lists("dabc", search -> search.sort(BOOK.pages.asc().option("missing", "_first")));
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
  @EngineTest
  void scripts(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Sort<Book> farthest =
        BOOK.byScript(Script.of("Math.abs(doc['price'].value - params.to)").param("to", 22)).desc();

    List<Hit<Book>> hits = shelf.run(search -> search.sort(farthest)).hits();

    assertThat(hits)
        .map(hit -> hit.sortValue(farthest, Double.class).orElseThrow())
        .containsExactly(18.0, 12.0, 8.0, 2.0);
    shelf.lists("cb", search -> search.sort(farthest).after(Cursor.at(12)));
    shelf.lists(
        "dcba", search -> search.sort(BOOK.byScriptText(Script.of("doc['id'].value")).desc()));
  }
}
