package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.aggregation.TopHits;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.ScriptField;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.search.Shards;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.util.List;

/** What a hit can have beside or instead of its document. */
class FetchTest {
  @EngineTest
  void idsOnly(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Search<Book> search = shelf.index().search().sort(BOOK.price.desc()).idsOnly();

    SearchResult<Book> result = shelf.client().search(search);

    assertThat(result.ids()).containsExactly("d", "c", "b", "a");
    assertThatIllegalStateException()
        .isThrownBy(result::documents)
        .withMessageContaining("idsOnly()");
    assertThat(shelf.client().streamHits(search).map(Hit::id)).containsExactly("d", "c", "b", "a");
  }

  @EngineTest
  void fieldsHaveTheirOwnTypes(Engine engine) {
    Hit<Book> hit =
        Shelf.books(engine)
            .run(
                search ->
                    search
                        .where(BOOK.ids("b"))
                        .idsOnly()
                        .fields(
                            BOOK.title.keyword,
                            BOOK.summary,
                            BOOK.ratings,
                            BOOK.restocked,
                            BOOK.shop,
                            BOOK.publisher.name))
            .hits()
            .get(0);

    assertThat(hit.values(BOOK.title.keyword)).containsExactly("Brown bear");
    assertThat(hit.values(BOOK.summary)).containsExactly(Shelf.B.summary());
    assertThat(hit.values(BOOK.ratings)).containsExactly(3, 3, 12);
    assertThat(hit.values(BOOK.restocked)).containsExactly(Shelf.B.restocked());
    assertThat(hit.values(BOOK.shop)).containsExactly(Shelf.PARIS);
    assertThat(hit.values(BOOK.publisher.name)).containsExactly("South");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hit.values(BOOK.price))
        .withMessageContaining("price was not fetched");
  }

  @EngineTest
  void fieldsAndDocValuesAgreeWithTheDocument(Engine engine) {
    Shelf<Sample> shelf = SortValuesTest.samples(engine);
    Search<Sample> both = shelf.index().search().sort(SAMPLE.id.asc());

    for (Search<Sample> search :
        List.of(
            both.fields(
                SAMPLE.word,
                SAMPLE.big,
                SAMPLE.small,
                SAMPLE.ratio,
                SAMPLE.flag,
                SAMPLE.tick,
                SAMPLE.day,
                SAMPLE.address),
            both.docValues(
                SAMPLE.word,
                SAMPLE.big,
                SAMPLE.small,
                SAMPLE.ratio,
                SAMPLE.flag,
                SAMPLE.tick,
                SAMPLE.day,
                SAMPLE.address))) {
      List<Hit<Sample>> hits = shelf.client().search(search).hits();
      Hit<Sample> hit = hits.get(0);
      Sample stored = hit.document();
      assertThat(hit.values(SAMPLE.word)).containsExactly(stored.word());
      assertThat(hit.values(SAMPLE.big)).containsExactly(stored.big());
      assertThat(hit.values(SAMPLE.small)).containsExactly(stored.small());
      assertThat(hit.values(SAMPLE.ratio)).containsExactly(stored.ratio());
      assertThat(hit.values(SAMPLE.flag)).containsExactly(stored.flag());
      assertThat(hit.values(SAMPLE.tick)).containsExactly(stored.tick());
      assertThat(hit.values(SAMPLE.day)).containsExactly(stored.day());
      assertThat(hit.values(SAMPLE.address)).containsExactly(stored.address());
      assertThat(hits.get(1).values(SAMPLE.tick)).isEmpty();
    }
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
  @EngineTest
  void scriptFieldsComeBesideTheDocument(Engine engine) {
    var gross =
        ScriptField.ofDouble(
            "gross", Script.of("doc['price'].value * params.rate").param("rate", 1.5));
    var ratings = ScriptField.ofLong("all", Script.of("doc['ratings']"));
    var name = ScriptField.ofString("name", Script.of("'book ' + doc['id'].value"));
    var cheap = ScriptField.ofBoolean("cheap", Script.of("doc['price'].value < 15"));
    var map = ScriptField.ofJson("map", Script.of("['a': 1]"));
    var nothing = ScriptField.ofString("nothing", Script.of("null"));

    Hit<Book> hit =
        Shelf.books(engine)
            .run(
                search ->
                    search
                        .where(BOOK.ids("a"))
                        .scriptFields(gross, ratings, name, cheap, map, nothing))
            .hits()
            .get(0);

    assertThat(hit.document()).isEqualTo(Shelf.A);
    assertThat(hit.values(gross)).containsExactly(15.0);
    assertThat(hit.values(ratings)).containsExactly(1L, 9L);
    assertThat(hit.values(name)).containsExactly("book a");
    assertThat(hit.values(cheap)).containsExactly(true);
    assertThat(hit.values(map)).containsExactly(RawJson.of("{\"a\":1}"));
    assertThat(hit.values(nothing)).isEmpty();
  }

  @EngineTest
  void theRestOfAReplyAndOfAHit(Engine engine) {
    SearchResult<Book> result =
        Shelf.books(engine)
            .run(
                search ->
                    search
                        .where(BOOK.ids("a").boost(3))
                        .profile()
                        .withVersions()
                        .option("version", true));
    Hit<Book> hit = result.hits().get(0);

    assertThat(result.maxScore()).hasValue(3);
    assertThat(result.shards()).isEqualTo(new Shards(1, 1, 0, 0));
    assertThat(result.profile().orElseThrow().toString()).contains("\"shards\":[");
    assertThat(result.raw("_clusters")).isEmpty();
    assertThat(hit.raw("_version")).contains(RawJson.of("1"));
    assertThat(hit.raw("_id")).contains(RawJson.of("\"a\""));
    assertThat(hit.version()).isPresent();
  }

  @EngineTest
  void innerHitsSelectAndHighlight(Engine engine) {
    var great =
        BOOK.notes
            .innerHits(note -> note.text.match("great"))
            .select(BOOK.notes.by)
            .highlight(BOOK.notes.text.highlight());

    var note =
        Shelf.books(engine).hits(great.and(BOOK.ids("b"))).get(0).innerHits(great).hits().get(0);

    assertThat(note.row().get(BOOK.notes.by)).contains("max");
    assertThat(note.highlights(BOOK.notes.text)).containsExactly("<em>great</em> bear");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> note.row().get(BOOK.notes.stars))
        .withMessageContaining("was not selected");
    assertThatIllegalStateException()
        .isThrownBy(note::element)
        .withMessageContaining("selected fields");
  }

  @EngineTest
  void topHitsSelectAndHighlight(Engine engine) {
    var dearest =
        BOOK.topHits()
            .sort(BOOK.price.desc())
            .size(1)
            .select(BOOK.price)
            .highlight(BOOK.title.highlight(), BOOK.summary.highlight())
            .withVersions();

    TopHits<Book> top =
        Shelf.books(engine)
            .run(search -> search.where(BOOK.title.match("brown")).aggregate(dearest))
            .get(dearest);

    assertThat(top.rows().get(0).get(BOOK.price)).contains(20.0);
    assertThat(top.hits().get(0).highlights(BOOK.title)).containsExactly("<em>Brown</em> bear");
    assertThat(top.hits().get(0).highlights(BOOK.summary)).isEmpty();
    assertThat(top.hits().get(0).sortValue(BOOK.price.desc())).contains(20.0);
    assertThat(top.hits().get(0).version()).isPresent();
  }

  @EngineTest
  void topHitsOfElementsSelect(Engine engine) {
    var best = BOOK.notes.topHits().sort(BOOK.notes.stars.desc()).size(2).select(BOOK.notes.by);
    var notes = BOOK.notes.nested().with(best);

    var top = Shelf.books(engine).run(search -> search.aggregate(notes)).get(notes).get(best);

    assertThat(top.elements(BOOK.notes))
        .map(note -> note.row().get(BOOK.notes.by).orElseThrow())
        .containsExactly("kim", "max");
  }

  @EngineTest
  void theGroupsOfACollapseHaveVersionsToo(Engine engine) {
    Hit<Book> first =
        Shelf.books(engine)
            .run(
                search ->
                    search
                        .withVersions()
                        .sort(BOOK.price.asc())
                        .collapse(Collapse.by(BOOK.author).group(2)))
            .hits()
            .get(0);

    assertThat(first.group().hits()).hasSize(2).allMatch(hit -> hit.version().isPresent());
  }
}
