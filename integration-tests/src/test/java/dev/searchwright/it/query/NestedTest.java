package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.BookFields;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.GeoQuery;
import dev.searchwright.query.NestedClause.ScoreMode;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.value.Distance;
import java.time.Instant;
import java.util.List;

class NestedTest {
  @EngineTest
  void oneElementMeetsTheWholeCondition(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("a", BOOK.notes.any(n -> n.by.eq("kim").and(n.stars.gte(4))));
    shelf.finds("ab", BOOK.notes.any(n -> n.by.eq("kim")).and(BOOK.notes.any(n -> n.stars.gte(4))));
    shelf.finds("b", BOOK.notes.any(n -> n.by.eq("max").and(n.replies.exists())));
    shelf.finds("a", BOOK.notes.any(n -> n.replies.any(r -> r.by.eq("lou"))));
    shelf.finds("abcd", BOOK.notes.any(Queries.absent()).negate());
  }

  @EngineTest
  void scoreModes(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var stars =
        BOOK.notes.any(
            n -> Queries.functionScore(n.stars.exists()).add(ScoreFunction.fieldValue(n.stars, 0)));
    shelf.scores(stars, 3, 3);
    shelf.scores(stars.scoreMode(ScoreMode.AVG), 3, 3);
    shelf.scores(stars.scoreMode(ScoreMode.MAX), 5, 4);
    shelf.scores(stars.scoreMode(ScoreMode.MIN), 1, 2);
    shelf.scores(stars.scoreMode(ScoreMode.SUM), 6, 6);
    shelf.scores(stars.scoreMode(ScoreMode.NONE), 0, 0);
    var exact = BOOK.notes.any(n -> n.stars.gte(2).and(n.by.exists()));
    shelf.scores(exact, 0, 0);
    shelf.scores(exact.boost(3), 3, 3);
    shelf.scores(exact.scoreMode(ScoreMode.SUM), 1, 2);
  }

  @EngineTest
  void anIndexMayLackAField(Engine engine) {
    Shelf<Book> books = Shelf.books(engine);
    String bare = engine.newIndexName("query");
    engine.call("PUT", "/" + bare + "/_doc/z?refresh=true", "{\"id\":\"z\"}");
    Shelf<Book> shelf =
        new Shelf<>(books.client(), BOOK.index(books.index().indexName() + "," + bare));
    GeoQuery<Book> near = BOOK.shop.withinDistance(Shelf.PARIS, Distance.ofMeters(10));
    assertThatThrownBy(() -> shelf.hits(BOOK.notes.exists())).isInstanceOf(SearchException.class);
    assertThatThrownBy(() -> shelf.hits(near)).isInstanceOf(SearchException.class);
    shelf.finds("ab", BOOK.notes.exists().ignoreUnmapped());
    shelf.finds("b", near.ignoreUnmapped());
    shelf.lists("dcbaz", search -> search.sort(BOOK.price.desc().ignoreUnmapped()));
  }

  @EngineTest
  void innerHitsAreTyped(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var great =
        BOOK.notes
            .innerHits(n -> n.text.match("great").named("praise"))
            .highlight(BOOK.notes.text.highlight());
    var worst = BOOK.notes.innerHits(n -> n.stars.gte(1)).sort(BOOK.notes.stars.asc()).size(1);
    var second = worst.from(1);
    List<Hit<Book>> hits =
        shelf
            .run(
                search ->
                    search
                        .where(great.and(worst))
                        .postFilter(second)
                        .sort(BOOK.id.asc())
                        .exclude(BOOK.notes))
            .hits();
    InnerHit<BookFields.Notes, Book.Note> praise = hits.get(1).innerHits(great).hits().get(0);
    assertThat(praise.element()).isEqualTo(Shelf.B.notes().get(1));
    assertThat(praise.offset()).isEqualTo(1);
    assertThat(praise.score().orElseThrow()).isPositive();
    assertThat(praise.matchedQueries()).containsExactly("praise");
    assertThat(praise.highlights(BOOK.notes.text)).containsExactly("<em>great</em> bear");
    assertThat(hits.get(0).innerHits(worst).total()).isEqualTo(new Total(2, false));
    assertThat(hits.get(0).innerHits(worst).hits())
        .extracting(hit -> hit.element().stars())
        .containsExactly(1);
    assertThat(hits.get(0).innerHits(second).hits())
        .extracting(hit -> hit.element().stars())
        .containsExactly(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hits.get(0).innerHits(worst.size(2)))
        .withMessageContaining("notes");
  }

  @EngineTest
  void innerHitsThatTheEngineLeavesOutAreEmpty(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var kim = BOOK.notes.innerHits(n -> n.by.eq("kim"));
    Query<Book> impossible = kim.and(BOOK.published.gt(Instant.parse("2100-01-01T00:00:00Z")));
    for (Query<Book> query : List.of(kim.negate(), impossible.or(BOOK.ids("c")))) {
      assertThat(shelf.hits(query).get(0).innerHits(kim).hits()).isEmpty();
    }
  }

  @EngineTest
  void innerHitsWithinInnerHits(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var replies = BOOK.notes.replies.innerHits(r -> r.by.eq("kim"));
    var notes = BOOK.notes.innerHits(replies);
    var absent = BOOK.notes.innerHits(Queries.absent());
    List<Hit<Book>> hits =
        shelf
            .run(search -> search.where(notes.or(BOOK.ids("c")).or(absent)).sort(BOOK.id.asc()))
            .hits();
    var note = hits.get(0).innerHits(notes).hits().get(0);
    var reply = note.innerHits(replies).hits().get(0);
    assertThat(List.of(note.offset(), reply.offset())).containsExactly(1, 0);
    assertThat(reply.element()).isEqualTo(new Book.Reply("kim"));
    assertThat(hits.get(1).innerHits(notes).hits()).isEmpty();
    assertThat(hits.get(1).innerHits(absent).hits()).isEmpty();
  }
}
