package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.StationFields.STATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.ConflictException;
import dev.searchwright.client.*;
import dev.searchwright.it.engine.*;
import dev.searchwright.search.Index;
import dev.searchwright.value.GeoPoint;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An update leaves no old value under another spelling, and changes nothing else. */
class SpelledUpdatesTest {
  private static final Update<Station> UPDATE = Update.of(STATION);

  private static final String[] LOGS = {
    "{'log':{'level':'error','logger':'x'}}",
    "{'log.level':'error','log.logger':'x'}",
    "{'log.level':'error','log':{'level':['error'],'logger':'x'}}",
    "{'log':[{'level':'error'},{'logger':'x'}]}",
    "{'log':[[{'logger':'x'}]]}",
    "{'log.logger':'x'}"
  };

  private static List<Station> updated(
      Engine engine, Index<Station> stations, Update<Station> update) {
    SearchClient client = engine.client();
    client
        .search(stations.search())
        .hits()
        .forEach(hit -> client.update(stations, hit.id(), update));
    client.refresh(stations);
    return client.search(stations.search()).documents();
  }

  @EngineTest
  void onlyTheNewValueMatches(Engine engine) {
    Index<Station> stations = Foreign.index(engine, STATION, LOGS);

    assertThat(updated(engine, stations, UPDATE.set(STATION.log.level, "info")))
        .extracting(Station::log)
        .hasSize(LOGS.length)
        .containsOnly(new Event.Log("info", "x"));
    assertThat(engine.client().count(stations.search().where(STATION.log.level.eq("error"))))
        .isZero();
    assertThat(engine.client().count(stations.search().where(STATION.log.level.eq("info"))))
        .isEqualTo(LOGS.length);
  }

  @EngineTest
  void theDocumentKeepsItsSpelling(Engine engine) {
    Index<Station> stations =
        Foreign.index(engine, STATION, "{'log.level':'error','host':{'name':'a','os':'b'}}");

    updated(engine, stations, UPDATE.set(STATION.log.level, "info").set(STATION.host, "c"));

    assertThat(engine.call("GET", "/" + stations.indexName() + "/_source/0", null))
        .hasToString(Foreign.json("{'log.level':'info','host':{'name':'c','os':'b'}}"));
  }

  @EngineTest
  void aClearedFieldIsMissing(Engine engine) {
    Index<Station> stations = Foreign.index(engine, STATION, LOGS);

    assertThat(updated(engine, stations, UPDATE.clear(STATION.log.level)))
        .extracting(Station::log)
        .containsOnly(new Event.Log(null, "x"));
    assertThat(engine.client().count(stations.search().where(STATION.log.level.exists()))).isZero();
  }

  @EngineTest
  void aClearedObjectLosesAllItsFields(Engine engine) {
    Index<Station> stations = Foreign.index(engine, STATION, LOGS);

    assertThat(updated(engine, stations, UPDATE.clear(STATION.log)))
        .extracting(Station::log)
        .containsOnlyNulls();
    assertThat(
            engine
                .client()
                .count(
                    stations
                        .search()
                        .where(STATION.log.logger.exists().or(STATION.log.level.exists()))))
        .isZero();
  }

  @EngineTest
  void aPointReplacesOneOfAnyForm(Engine engine) {
    Index<Station> stations =
        Foreign.index(
            engine,
            STATION,
            "{'place':{'type':'Point','coordinates':[2,1]}}",
            "{'place':'1,2'}",
            "{'place':{'lat':1,'lon':2}}");

    assertThat(updated(engine, stations, UPDATE.set(STATION.place, new GeoPoint(3, 4))))
        .extracting(Station::place)
        .containsOnly(new GeoPoint(3, 4));
  }

  @EngineTest
  void anUpsertMakesTheIndexAndTheDocument(Engine engine) {
    Index<Station> stations = STATION.index(engine.newIndexName("foreign"));

    assertThat(
            engine
                .client()
                .update(
                    stations,
                    "a",
                    UPDATE.set(STATION.host, "h").upsert(new Station("a", null, "u", null)))
                .created())
        .isTrue();
  }

  @EngineTest
  void aHitsVersionStillGuardsIt(Engine engine) {
    SearchClient client = engine.client();
    Index<Station> stations = Foreign.index(engine, STATION, LOGS[1]);
    var hit = client.search(stations.search().withVersions()).hits().get(0);
    WriteOptions unchanged = WriteOptions.defaults().ifUnchanged(hit.version().orElseThrow());

    client.update(stations, "0", UPDATE.set(STATION.log.level, "info"), unchanged);

    assertThatThrownBy(
            () -> client.update(stations, "0", UPDATE.set(STATION.log.level, "warn"), unchanged))
        .isInstanceOf(ConflictException.class);
  }

  @EngineTest
  void updatesOfOneArrayDoNotUndoEachOther(Engine engine) {
    Index<Station> stations = Foreign.index(engine, STATION, LOGS[3]);

    Stream.of(STATION.log.level, STATION.log.logger)
        .map(
            field ->
                CompletableFuture.runAsync(
                    () ->
                        IntStream.rangeClosed(1, 10)
                            .forEach(
                                n ->
                                    engine
                                        .client()
                                        .update(stations, "0", UPDATE.set(field, "v" + n))),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(engine.client().get(stations, "0").map(Station::log))
        .contains(new Event.Log("v10", "v10"));
  }
}
