package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.EventFields.EVENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.client.Written;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;

/** What names a hit: its id, routing and version. */
class HitIdentityTest {
  @EngineTest
  void anIdThatTheSourceLacksComesFromTheHit(Engine engine) {
    SearchClient client = engine.client();
    Index<Event> events =
        Foreign.index(
            engine, EVENT, "{'status':0,'log':{'level':'x'}}", "{'id':null,'status':1}", "{}");

    List<Event> found = client.search(events.search().sort(EVENT.status.asc())).documents();
    engine.add(events, found);

    assertThat(found).extracting(Event::id).containsExactly("0", "1", "2");
    assertThat(client.count(events.search())).isEqualTo(3);
  }

  @EngineTest
  void aReadByIdFillsTheId(Engine engine) {
    Index<Event> events = Foreign.index(engine, EVENT, "{'status':0}");

    assertThat(engine.client().get(events, "0").map(Event::id)).contains("0");
    assertThat(engine.client().multiGet(events, List.of("0")).values())
        .extracting(Event::id)
        .containsExactly("0");
  }

  @EngineTest
  void aHitHasItsRoutingAndOnRequestItsVersion(Engine engine) {
    SearchClient client = engine.client();
    Index<Event> events = Foreign.index(engine, EVENT, "{'status':0}");
    Written written =
        client.index(
            events,
            new Event("r", null, 1, null, null, null, null, null),
            WriteOptions.defaults().routing("eu").refresh());
    var search = events.search().sort(EVENT.status.asc());

    Hit<Event> plain = client.search(search).hits().get(0);
    Hit<Event> routed = client.search(search.withVersions()).hits().get(1);

    assertThat(plain.routing()).isEmpty();
    assertThat(plain.version()).isEmpty();
    assertThat(routed.routing()).contains("eu");
    assertThat(routed.version()).contains(written.version());
  }

  @EngineTest
  void anIndexWithoutSourcesGivesIdsAndScores(Engine engine) {
    Index<Event> events =
        Foreign.remapped(
            engine,
            EVENT,
            "'mappings':{",
            "'mappings':{'_source':{'enabled':false},",
            "{'status':0}");

    Hit<Event> hit = engine.client().search(events.search()).hits().get(0);

    assertThat(hit.id()).isEqualTo("0");
    assertThat(hit.score()).hasValue(1);
    assertThatThrownBy(hit::document).hasMessageContainingAll("\"0\"", "without \"_source\"");
  }
}
