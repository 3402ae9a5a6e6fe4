package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.EventFields.EVENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.it.engine.*;
import dev.searchwright.search.Index;
import java.util.List;

/** One document in foreign spellings is the same wherever it is read. */
class EveryReaderTest {
  private static final Event.Span SPAN = new Event.Span("n", 3);
  private static final Event EXPECTED =
      new Event("0", "a", 7, new Event.Log("error", "x"), "h", List.of("t"), List.of(SPAN), "go");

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
                        "{'service':['a'],'status':'7.0','log.level':'error','log':{'logger':'x'},'host':{'name':'h'},'tags':[['t']],'spans':{'name':['n'],'millis':'3.5'},'hint':{'input':'go'}}")))
        .index();
  }

  @EngineTest
  void inASearch(Engine engine) {
    assertThat(engine.client().search(events(engine).search()).documents())
        .containsExactly(EXPECTED);
  }

  @EngineTest
  void byId(Engine engine) {
    assertThat(engine.client().get(events(engine), "0")).contains(EXPECTED);
    assertThat(engine.client().multiGet(events(engine), List.of("0"))).containsValue(EXPECTED);
  }

  @EngineTest
  void inAStream(Engine engine) {
    assertThat(engine.client().stream(events(engine).search())).containsExactly(EXPECTED);
  }

  @EngineTest
  void inTopHits(Engine engine) {
    var top = EVENT.topHits();

    assertThat(engine.client().search(events(engine).search().aggregate(top)).get(top).documents())
        .containsExactly(EXPECTED);
  }

  @EngineTest
  void inACompletion(Engine engine) {
    var hints = EVENT.hint.complete("g");

    assertThat(
            engine
                .client()
                .search(events(engine).search().suggest(hints))
                .get(hints)
                .options()
                .get(0)
                .document())
        .isEqualTo(EXPECTED);
  }

  @EngineTest
  void inInnerHits(Engine engine) {
    var spans = EVENT.spans.innerHits(EVENT.spans.millis.eq(3));

    assertThat(
            engine
                .client()
                .search(events(engine).search().where(spans))
                .hits()
                .get(0)
                .innerHits(spans)
                .hits())
        .extracting(InnerHit::element)
        .containsExactly(SPAN);
  }

  @EngineTest
  void inARow(Engine engine) {
    Row<Event> row =
        engine
            .client()
            .search(
                events(engine)
                    .search()
                    .select(
                        EVENT.id,
                        EVENT.service,
                        EVENT.status,
                        EVENT.log,
                        EVENT.host,
                        EVENT.tags,
                        EVENT.spans,
                        EVENT.hint))
            .rows()
            .get(0);

    assertThat(
            new Event(
                row.get(EVENT.id).orElse(null),
                row.get(EVENT.service).orElse(null),
                row.get(EVENT.status).orElse(null),
                row.get(EVENT.log).orElse(null),
                row.get(EVENT.host).orElse(null),
                row.getAll(EVENT.tags),
                row.getAll(EVENT.spans),
                row.get(EVENT.hint).orElse(null)))
        .isEqualTo(EXPECTED);
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "it refuses a dotted name that leads into a nested path")
  void eachDottedMemberOfANestedPathIsAnElement(Engine engine) {
    Index<Event> events = Foreign.index(engine, EVENT, "{'spans.name':'n','spans.millis':3}");

    assertThat(
            engine
                .client()
                .count(
                    events
                        .search()
                        .where(
                            EVENT.spans.any(
                                EVENT.spans.name.eq("n").and(EVENT.spans.millis.eq(3))))))
        .isZero();
    assertThat(engine.client().get(events, "0").map(Event::spans))
        .contains(List.of(new Event.Span("n", null), new Event.Span(null, 3)));
  }
}
