package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.EventFields.EVENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The second of three documents has two values where its class has room for one. */
class UnreadableHitsTest {
  private record Events(Index<Event> index) {}

  private static Index<Event> events(Engine engine) {
    return engine
        .once(
            Events.class,
            () ->
                new Events(
                    Foreign.index(
                        engine,
                        EVENT,
                        "{'id':'0','status':0,'service':'a','hint':'go0'}",
                        "{'id':'1','status':1,'service':['a','b'],'hint':'go1','spans':[{'name':['x','y'],'millis':1},{'name':'z','millis':2}]}",
                        "{'id':'2','status':2,'service':'c','hint':'go2'}")))
        .index();
  }

  private static Search<Event> search(Engine engine) {
    return events(engine).search().sort(EVENT.status.asc());
  }

  private static void fails(ThrowingCallable reading, String field) {
    assertThatThrownBy(reading)
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("Document \"1\"", "field " + field);
  }

  @EngineTest
  void onlyItsOwnDocumentFails(Engine engine) {
    var services = EVENT.service.terms();
    var result = engine.client().search(search(engine).aggregate(services));

    assertThat(result.hits()).extracting(Hit::id).containsExactly("0", "1", "2");
    assertThat(result.hits().get(2).document().service()).isEqualTo("c");
    assertThat(result.get(services).buckets()).hasSize(3);
    fails(result.hits().get(1)::document, "service");
    fails(result::documents, "service");
  }

  @EngineTest
  void aCursorGoesPastIt(Engine engine) {
    Cursor next =
        engine
            .client()
            .search(search(engine).size(2).after(Cursor.START))
            .nextCursor()
            .orElseThrow();

    assertThat(engine.client().search(search(engine).size(2).after(next)).documents())
        .extracting(Event::id)
        .containsExactly("2");
  }

  @EngineTest
  void aStreamOfHitsGoesPastIt(Engine engine) {
    assertThat(engine.client().streamHits(search(engine)))
        .extracting(Hit::id)
        .containsExactly("0", "1", "2");
  }

  @EngineTest
  void anInnerHitFailsAlone(Engine engine) {
    var spans = EVENT.spans.innerHits(EVENT.spans.millis.gt(0));
    var found =
        engine.client().search(search(engine).where(spans)).hits().get(0).innerHits(spans).hits();

    fails(found.get(0)::element, "spans.name");
    assertThat(found.get(1).element()).isEqualTo(new Event.Span("z", 2));
  }

  @EngineTest
  void aTopHitFailsAlone(Engine engine) {
    var top = EVENT.topHits().sort(EVENT.status.asc());
    var found = engine.client().search(search(engine).size(0).aggregate(top)).get(top).hits();

    fails(found.get(1)::document, "service");
    assertThat(found.get(2).document().id()).isEqualTo("2");
  }

  @EngineTest
  void aCompletionFailsAlone(Engine engine) {
    var hints = EVENT.hint.complete("go");
    var options =
        engine.client().search(events(engine).search().suggest(hints)).get(hints).options();

    assertThat(options).extracting(option -> option.text()).containsExactly("go0", "go1", "go2");
    fails(options.get(1)::document, "service");
    assertThat(options.get(2).document().id()).isEqualTo("2");
  }

  @EngineTest
  void aGetFails(Engine engine) {
    fails(() -> engine.client().get(events(engine), "1"), "service");
  }
}
