package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.ReadingFields.READING;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static shop.OrderFields.ORDER;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.summaries.CustomerStatsPivot;
import dev.searchwright.fixtures.summaries.DailyVisitsPivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Reading;
import dev.searchwright.fixtures.summaries.Spent;
import dev.searchwright.fixtures.summaries.SpentPivot;
import dev.searchwright.fixtures.summaries.TagVisitsPivot;
import dev.searchwright.fixtures.summaries.Visit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Index;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;

/**
 * What is stored in clusters, which later releases must go on reading. The digests were worked out
 * apart from the code, by the rule in docs/summaries.md. A change here needs a new format number.
 */
class StoredFormatsTest {
  private static final String DEFINITION = "1-p5-6Gg_Pnr2KyCBCSAsVjL5wu34uOpnrviDOiCLgO_k";
  private static final String ROLLUP_ID = "1-ovQTr2Opi4B0f_uoo1Tw68Rh_yF0xvpubRbfmhpNgiM";
  private static final String ROLLUP_DOCUMENT =
      """
      {"_rollup.format":1,"_rollup.job":"sensor","_rollup.definition":"1-p5-6Gg_Pnr2KyCBCSAsVjL5wu34uOpnrviDOiCLgO_k",\
      "_doc_count":2,"sensor.date_histogram.timestamp":"2026-01-01T00:00:00Z","sensor.terms.node":"a",\
      "sensor.min.temperature":10.0,"sensor.max.temperature":20.0,"sensor.sum.temperature":30.0,\
      "sensor.avg.voltage":4.5,"sensor.value_count.voltage":1}""";
  private static final String CHECKPOINT =
      "{\"format\":1,\"definition\":\""
          + DEFINITION
          + "\",\"destination\":\"%s\",\"time\":\"2026-01-02T00:00:00Z\"}";
  private static final String CHECKPOINT_PATH =
      "searchwright-checkpoints/_doc/sensor:sensor_rollup";

  /** A client for the declared index names, which puts a prefix before each. */
  private static SearchClient prefixing(Bench bench, String prefix) {
    return bench.through(
        request ->
            Relay.forward(
                new Transport.Request(
                    request.method(),
                    URI.create(
                        request.uri().toString().replaceFirst("(:\\d+/)(?!_)", "$1" + prefix)),
                    request.headers(),
                    request.body(),
                    request.timeout(),
                    request.maxReplyBytes())));
  }

  private static List<String> ids(Bench bench, PivotDefinition<?, ?> pivot) {
    new PivotRunner(bench.client).run(pivot);
    return bench
        .engine
        .call("GET", "/" + pivot.indexName() + "/_search", null)
        .findValuesAsText("_id");
  }

  @EngineTest
  void aPivotsRowAndCheckpointAreAsDocumented(Engine engine) {
    Till till = new Till(engine, Purchase.of("1", "ann", "north", 10));
    var pivot = till.pivot(SpentPivot.PIVOT);
    till.bench.pivots(Till.hour(1)).sync(pivot);

    var row =
        engine
            .call(
                "GET",
                "/" + pivot.indexName() + "/_doc/1-xg6ux_YjufvGVvcljxOGpZsinShR6vnuhZ2ydFeHLXs",
                null)
            .path("_source")
            .path("_pivot");
    var checkpoint =
        engine
            .call("GET", "/" + till.bench.checkpoints + "/_doc/spent:" + pivot.indexName(), null)
            .path("_source");

    assertThat(row)
        .hasToString(
            "{\"format\":1,\"job\":\"spent\",\"record\":\"%s\",\"columns\":\"1-4KK5c3l3dzu_i80HEC32ZbTOb3sr7ktFVipmnM-3o4w\",\"definition\":%s,\"basis\":%s,\"destination\":%s,\"ticket\":0}"
                .formatted(
                    Spent.class.getName(),
                    checkpoint.get("definition"),
                    checkpoint.get("basis"),
                    checkpoint.get("destination")));
    assertThat(checkpoint)
        .hasToString(
            "{\"format\":2,\"definition\":%s,\"destination\":%s,\"time\":\"2026-03-02T13:00:00Z\",\"full_pass\":\"2026-03-02T13:00:00Z\",\"basis\":%s}"
                .formatted(row.get("definition"), row.get("destination"), row.get("basis")));
  }

  @EngineTest
  void pivotIdsComeFromTheKeyAlone(Engine engine) {
    Bench bench = new Bench(engine);
    Instant day = Visit.FIRST_DAY;
    Index<Visit> visits =
        bench.engine.load(
            VISIT,
            List.of(
                new Visit(
                    "1", null, Visit.Channel.WEB, List.of("grün"), 3, 0.5f, null, true, day, day)));

    assertThat(
            ids(
                bench,
                CustomerStatsPivot.PIVOT
                    .from(bench.engine.load(ORDER, PivotTest.ORDERS))
                    .into(bench.name())))
        .containsExactlyInAnyOrder(
            "1-xg6ux_YjufvGVvcljxOGpZsinShR6vnuhZ2ydFeHLXs",
            "1-rGUVrRZnw1Tq6bYnthtwnj1t-H9zpHQP5gNH3DMm5Y0");
    assertThat(ids(bench, DailyVisitsPivot.PIVOT.from(visits).into(bench.name())))
        .containsExactly("1-VhL2F7kjEh3LSxbBdJyhJj1D-__IeeZUl6ZXPTeWfKM");
    assertThat(ids(bench, TagVisitsPivot.PIVOT.from(visits).into(bench.name())))
        .containsExactly("1-DSFpUhnyRX7h8oCdd18IjoTEy2kvlMOcaWRUabuLpJ8");
  }

  @EngineTest
  void rollupDocumentsAndCheckpointsAreAsDocumentedAndNewerOnesAreRefused(Engine engine) {
    Bench bench = new Bench(engine);
    String prefix = bench.name() + "-";
    Instant start = Instant.parse("2026-01-01T00:10:00Z");
    try (SearchClient client = prefixing(bench, prefix)) {
      RollupRunner runner =
          new RollupRunner(client)
              .clock(Clock.fixed(Instant.parse("2026-01-09T00:30:00Z"), ZoneOffset.UTC));
      client.createIndex(READING);
      client.bulk(
          READING, List.of(new Reading(start, 10, 4.5, "a"), new Reading(start, 20, null, "a")));
      client.refresh(READING);

      runner.run(SENSOR);

      String documentPath = "/" + prefix + "sensor_rollup/_doc/" + ROLLUP_ID;
      String checkpointPath = "/" + prefix + CHECKPOINT_PATH;
      String uuid =
          engine
              .call("GET", "/" + prefix + "sensor_rollup/_settings", null)
              .findValue("uuid")
              .asText();
      assertThat(engine.call("GET", documentPath, null).get("_source"))
          .hasToString(ROLLUP_DOCUMENT);
      assertThat(engine.call("GET", checkpointPath, null).get("_source"))
          .hasToString(CHECKPOINT.formatted(uuid));
      assertThat(
              runner
                  .search(SENSOR.search().aggregate(SENSOR.voltage.avg()))
                  .get(SENSOR.voltage.avg()))
          .hasValue(4.5);

      engine.call(
          "PUT",
          documentPath + "?refresh=true",
          "{\"_rollup.format\":2,\"_rollup.job\":\"sensor\"}");
      assertThatIllegalStateException()
          .isThrownBy(() -> runner.search(SENSOR.search()))
          .withMessageContaining("A document of the rollup sensor has format 2");

      engine.call("PUT", checkpointPath, "{\"format\":2}");
      assertThatIllegalStateException()
          .isThrownBy(() -> runner.run(SENSOR))
          .withMessageContaining("The checkpoint of sensor has format 2")
          .withMessageContaining("Upgrade");
    }
  }
}
