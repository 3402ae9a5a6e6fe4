package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.FieldValueFunction;
import dev.searchwright.query.FunctionScoreQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.query.SortMode;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.DateMath;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Requests at the edge of what the engines take, and answers that could be misread. */
class EdgesTest {
  private static final Duration DAY = Duration.ofDays(1);

  @EngineTest
  void suggestersDoNotTakeTheHitsAway(Engine engine) {
    SearchResult<Book> result =
        Shelf.books(engine).run(search -> search.suggest(BOOK.title.suggestTerms("quack")));
    assertThat(result.hits()).hasSize(4);
    assertThat(result.total().value()).isEqualTo(4);
  }

  @EngineTest
  void sumsOfWholeNumbersSortPastADocumentWithoutAny(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.lists("ca", search -> search.sort(BOOK.ratings.asc().mode(SortMode.SUM)).size(2));
    shelf.lists(
        "dca", search -> search.sort(BOOK.ratings.asc().mode(SortMode.AVG).missingFirst()).size(3));
    Search<Book> byMedian =
        shelf.index().search().sort(List.of(BOOK.ratings.desc().mode(SortMode.MEDIAN))).size(2);
    assertThat(Shelf.ids(shelf.client().streamHits(byMedian).toList())).isEqualTo("acbd");
  }

  @EngineTest
  void pagesNeedAScoreThatStaysTheSame(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Search<Book> all = shelf.index().search().size(2);
    FunctionScoreQuery<Book> scored = Queries.functionScore(Queries.matchAll());
    for (Query<Book> changing :
        List.of(
            scored.add(ScoreFunction.random()),
            scored.add(ScoreFunction.decay(BOOK.published, DateMath.now(), DAY)),
            Queries.distanceFeature(BOOK.published, DateMath.now(), DAY).or(BOOK.price.gt(0)))) {
      refuses("repeat and skip", () -> shelf.client().stream(all.where(changing)));
      refuses("repeat and skip", () -> all.where(changing).after(Cursor.START));
      refuses(
          "repeat and skip", () -> all.sort(BOOK.byScore()).after(Cursor.START).where(changing));
      assertThat(shelf.client().stream(all.where(changing).sort(BOOK.price.asc())))
          .containsExactly(Shelf.A, Shelf.B, Shelf.C, Shelf.D);
    }
    assertThat(shelf.client().stream(all.where(scored.add(ScoreFunction.random(7)))))
        .containsExactlyInAnyOrder(Shelf.A, Shelf.B, Shelf.C, Shelf.D);
  }

  @EngineTest
  void aStreamKeepsItsPagesWithinTheWindow(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    assertThat(shelf.client().stream(shelf.index().search().size(20_000))).hasSize(4);
    refuses("streamHits", () -> shelf.client().stream(shelf.index().search().select(BOOK.price)));
  }

  @EngineTest
  void aPatternThatMatchesNoIndexSaysSo(Engine engine) {
    SearchClient client = Shelf.books(engine).client();
    Search<Book> nowhere = BOOK.index(engine.newIndexName("query") + "*").search();
    var average = BOOK.price.avg();
    SearchResult<Book> result = client.search(nowhere.aggregate(List.of(average)));
    assertThat(result.hits()).isEmpty();
    assertThatThrownBy(() -> result.get(average))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("No index matches");
    assertThat(client.stream(nowhere, Aggregations.composite(BOOK.author.termsSource()))).isEmpty();
  }

  @EngineTest
  void valuesAtTheLimitsAreTaken(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("", BOOK.tags.prefix("é".repeat(500)));
    shelf.finds("", BOOK.tags.eq("a".repeat(1000)).caseInsensitive());
    shelf.finds("abc", BOOK.restocked.lt(DateMath.now()).timeZone(ZoneOffset.UTC));
    shelf.finds(
        "a", Queries.multiMatchPhrase("brown fox", BOOK.title, BOOK.summary).analyzer("standard"));
    shelf.scores(
        Queries.functionScore(BOOK.ids("a"))
            .add(
                ScoreFunction.decay(BOOK.published, Shelf.A.published().plus(DAY), DAY)
                    .offset(Duration.ZERO)),
        0.5);
    shelf.scores(
        Queries.functionScore(BOOK.ids("a", "d"))
            .add(
                ScoreFunction.fieldValue(BOOK.tagsNeeded, 1)
                    .factor(-2)
                    .modifier(FieldValueFunction.Modifier.SQUARE)),
        16,
        4);
  }

  @EngineTest
  void aHighlightThatWasNotAskedForIsNotReadAsNoMatch(Engine engine) {
    var notes =
        BOOK.notes.innerHits(note -> note.stars.eq(5)).highlight(BOOK.notes.text.highlight());
    Hit<Book> hit =
        Shelf.books(engine)
            .run(
                search ->
                    search
                        .where(BOOK.title.match("fox"))
                        .postFilter(notes)
                        .highlight(BOOK.summary.highlight().option("boundary_max_scan", 5))
                        .option("version", true))
            .hits()
            .get(0);
    assertThat(hit.highlights(BOOK.summary)).isEmpty();
    refuses("title was not highlighted", () -> hit.highlights(BOOK.title));
    var note = hit.innerHits(notes).hits().get(0);
    assertThat(note.highlights(BOOK.notes.text)).isEmpty();
    refuses("notes.by was not highlighted", () -> note.highlights(BOOK.notes.by));
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
