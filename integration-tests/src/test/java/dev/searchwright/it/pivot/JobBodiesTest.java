package dev.searchwright.it.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.it.pivot.ClimateRollup.CLIMATE;
import static dev.searchwright.it.pivot.CustomerStatsPivot.PIVOT;
import static dev.searchwright.it.pivot.SensorRollup.SENSOR;
import static dev.searchwright.it.pivot.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.OrderFields.ORDER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.Dialect;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.it.engine.Distribution;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NeedsDistributions;
import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.SummaryDefinition;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bodies of the engines' own jobs, which no test engine can run. */
class JobBodiesTest {
  @Pivot(source = Visit.class, index = "zoned", sync = "written", delay = "5s", frequency = "90s")
  record Zoned(
      @GroupBy(
              value = "started",
              calendarInterval = "week",
              timeZone = "Europe/Berlin",
              missingBucket = true)
          Instant week,
      @GroupBy(value = "spend", interval = 2.5, missingBucket = true) Double spend,
      @Aggregate(value = Metric.CARDINALITY, of = "user") long users) {}

  private static final PivotDefinition<Visit, Zoned> ZONED = JobBodiesTestZonedPivot.PIVOT;

  private static JsonNode tree(String json) {
    return Io.get(() -> new ObjectMapper().readTree(json));
  }

  @Test
  @NeedsDistributions
  void elasticsearchsStrictParsersAcceptThem(@TempDir Path folder) throws IOException {
    List<String> bodies = new ArrayList<>();
    for (var pivot :
        List.of(
            PIVOT,
            PIVOT.where(ORDER.price.gt(1)).pageSize(65_536).documentsPerSecond(50),
            TagVisitsPivot.PIVOT,
            ZONED.from(VISIT.index("a,b*")))) {
      bodies.add("transform " + pivot.toJson(ELASTICSEARCH));
    }
    for (var rollup :
        List.of(
            SENSOR, CLIMATE, ValueKindsTestHourlyRollup.HOURLY, ValueKindsTestDailyRollup.DAILY)) {
      bodies.add("rollup " + rollup.toJson(ELASTICSEARCH));
    }
    // Two that must fail, to show that the parsers are strict.
    bodies.add(bodies.get(0).replace("\"dest\"", "\"extra\":1,\"dest\""));
    bodies.add(bodies.get(4).replace("*/30", "61"));
    Path home = Distribution.ELASTICSEARCH.folder();

    String output =
        Commands.run(
                new ProcessBuilder(
                    Jdk.running().tool("java").toString(),
                    "-cp",
                    home.resolve("lib")
                        + "/*"
                        + File.pathSeparator
                        + home.resolve("modules/x-pack-core")
                        + "/*",
                    "src/test/resources/pivot/StrictParsers.java",
                    Files.write(folder.resolve("bodies"), bodies).toString()))
            .assertSuccess()
            .output();

    assertThat(
            output
                .lines()
                .filter(line -> line.startsWith("verdict"))
                .map(line -> line.split(" ", -1)[1]))
        .as(output)
        .containsExactlyElementsOf(
            Stream.concat(
                    Collections.nCopies(8, "accepted").stream(), Stream.of("refused", "refused"))
                .toList());
  }

  @Test
  void elasticsearchsSayAllThatWasDefined() {
    assertThat(tree(ZONED.where(VISIT.paid.eq(true)).documentsPerSecond(50).toJson(ELASTICSEARCH)))
        .isEqualTo(
            tree(
                """
                {"source": {"index": ["visits"], "query": {"term": {"paid": {"value": true}}}},
                 "dest": {"index": "zoned"},
                 "pivot": {
                   "group_by": {
                     "week": {"date_histogram": {"field": "started", "calendar_interval": "week", "time_zone": "Europe/Berlin", "missing_bucket": true}},
                     "spend": {"histogram": {"field": "spend", "interval": 2.5, "missing_bucket": true}}},
                   "aggregations": {"users": {"cardinality": {"field": "user"}}}},
                 "frequency": "90s", "sync": {"time": {"field": "written", "delay": "5s"}},
                 "settings": {"max_page_search_size": 500, "docs_per_second": 50.0}}
                """));
    assertThat(tree(SENSOR.toJson(ELASTICSEARCH)))
        .isEqualTo(
            tree(
                """
                {"index_pattern": "sensor-readings", "rollup_index": "sensor_rollup", "cron": "*/30 * * * * ?", "page_size": 500,
                 "groups": {
                   "date_histogram": {"field": "timestamp", "fixed_interval": "1h", "time_zone": "UTC", "delay": "7d"},
                   "terms": {"fields": ["node"]}},
                 "metrics": [{"field": "temperature", "metrics": ["min", "max", "sum"]}, {"field": "voltage", "metrics": ["avg"]}]}
                """));
  }

  @Test
  void openSearchsSayAllThatWasDefined() {
    assertThat(tree(PIVOT.where(ORDER.quantity.eq(1)).toJson(OPENSEARCH)))
        .isEqualTo(
            tree(
                """
                {"transform": {"enabled": false, "continuous": false, "description": "customer-stats",
                  "source_index": "orders", "target_index": "customer-stats", "page_size": 500,
                  "schedule": {"interval": {"start_time": 0, "period": 1, "unit": "Minutes"}},
                  "data_selection_query": {"bool": {"filter": [{"exists": {"field": "customer"}}, {"term": {"quantity": {"value": 1}}}]}},
                  "groups": [{"terms": {"source_field": "customer", "target_field": "customer"}}],
                  "aggregations": {"spent": {"sum": {"field": "price"}}, "lastOrder": {"max": {"field": "placed"}},
                    "orders": {"value_count": {"field": "_index"}}}}}
                """));
    assertThat(tree(CLIMATE.toJson(OPENSEARCH)))
        .isEqualTo(
            tree(
                """
                {"rollup": {"enabled": false, "continuous": true, "description": "climate",
                  "source_index": "sensor-readings", "target_index": "sensor_rollup", "page_size": 500, "delay":60000,
                  "schedule": {"cron": {"expression": "15 2 * * 1-5", "timezone": "UTC"}},
                  "dimensions": [
                    {"date_histogram": {"source_field": "timestamp", "calendar_interval": "hour", "timezone": "Europe/Berlin"}},
                    {"histogram": {"source_field": "temperature", "interval": "5"}}],
                  "metrics": [{"source_field": "temperature", "metrics": [{"avg": {}}]},
                    {"source_field": "voltage", "metrics": [{"value_count": {}}, {"min": {}}]}]}}
                """));
  }

  @EngineTest
  void aTransformsAggregationsGiveTheRightFiguresAsASearch(Engine engine) {
    Bench bench = new Bench(engine);
    String orders = bench.engine.load(ORDER, PivotTest.ORDERS).indexName();
    JsonNode aggregations = tree(PIVOT.toJson(bench.client.dialect())).findValue("aggregations");

    JsonNode reply =
        engine.call("POST", "/" + orders + "/_search", "{\"aggs\":" + aggregations + "}");

    assertThat(reply.at("/aggregations/orders/value").asLong()).isEqualTo(3);
    assertThat(reply.at("/aggregations/spent/value").asDouble()).isEqualTo(35.5);
  }

  @Test
  void whatADialectCannotExpressIsAnError() {
    refused(DailyVisitsPivot.PIVOT, ELASTICSEARCH, "the percentile mostPages");
    refused(SENSOR.documentsPerSecond(5), ELASTICSEARCH, "documentsPerSecond");
    refused(PIVOT.documentsPerSecond(5), OPENSEARCH, "documentsPerSecond");
    refused(PIVOT.pageSize(10_001), OPENSEARCH, "a pageSize above 10000");
    refused(TagVisitsPivot.PIVOT.pageSize(1001), OPENSEARCH, "a pageSize above 1000");
    refused(ZONED, OPENSEARCH, "a delay");
    refused(SENSOR, OPENSEARCH, "the cron \"*/30 * * * * ?\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PIVOT.from(ORDER.index("c*")).toJson(ELASTICSEARCH))
        .withMessageContaining("which the job writes");
  }

  private static void refused(SummaryDefinition<?, ?> job, Dialect dialect, String what) {
    assertThatThrownBy(() -> job.toJson(dialect))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("cannot express " + what);
  }
}
