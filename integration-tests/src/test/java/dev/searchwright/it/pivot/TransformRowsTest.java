package dev.searchwright.it.pivot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.OrderFields.ORDER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.Dialect;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.BasketsPivot;
import dev.searchwright.fixtures.summaries.CustomerStatsPivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Visit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.EngineJobs;
import dev.searchwright.pivot.PivotDefinition;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * No engine here has OpenSearch's transforms, so rows in the form that its source code writes are
 * replayed on the real destination.
 */
class TransformRowsTest {
  @Pivot(source = Visit.class, index = "fitted", name = "Fitted")
  record Fitted(
      @GroupBy(value = "started", calendarInterval = "month") YearMonth month,
      @GroupBy(value = "started", calendarInterval = "day") LocalDate day,
      @GroupBy("rating") double rating,
      @GroupBy(value = "user", missingBucket = true) @Nullable String user,
      @Aggregate(value = Metric.SUM, of = "spend") double spent,
      @Aggregate(value = Metric.MAX, of = "spend") @Nullable Double most,
      @Aggregate(value = Metric.AVG, of = "spend") OptionalDouble mean,
      @Aggregate(value = Metric.MAX, of = "written") @Nullable Instant last,
      @Aggregate(value = Metric.MIN, of = "written") @Nullable LocalDateTime first,
      @Aggregate(Metric.COUNT) long visits) {}

  private static final String ROW =
      """
      {"transform._id":"fitted","_doc_count":3,"transform._doc_count":3,"month":1772323200000,"day":1774483200000,\
      "rating":0.10000000149011612,"visits":3.0,%s}""";

  private static final String FULL =
      ROW.formatted(
          "\"user\":\"ann\",\"spent\":1.677721725E7,\"most\":2.5,\"mean\":1.5,\"last\":1774483200123,\"first\":1.7744832E12");
  private static final String EMPTY =
      ROW.formatted(
          "\"user\":null,\"spent\":0.0,\"most\":\"-Infinity\",\"mean\":\"NaN\",\"last\":-9223372036854775808,\"first\":\"Infinity\"");

  private final List<String> jobCalls = new ArrayList<>();

  private void create(Bench bench, PivotDefinition<?, ?> pivot) {
    try (SearchClient client =
        bench.through(
            request ->
                request.uri().getPath().startsWith("/_plugins") && jobCalls.add(request.method())
                    ? Bench.reply(200, "{}")
                    : Relay.forward(request))) {
      new EngineJobs(client).create(pivot);
    }
  }

  private void assertRowsFit(Bench bench, PivotDefinition<Visit, Fitted> pivot) {
    create(bench, pivot);
    try {
      bench.engine.call(
          "POST",
          "/" + pivot.indexName() + "/_bulk?refresh=true",
          "{\"index\":{}}\n" + FULL + "\n{\"index\":{}}\n" + EMPTY + "\n");
    } finally {
      bench.engine.call("DELETE", "/_ingest/pipeline/searchwright-" + pivot.indexName(), null);
    }
    YearMonth march = YearMonth.of(2026, 3);
    var fields = FittedFields.FITTED;
    var result =
        bench.client.search(
            pivot.destination().search().aggregate(fields.rating.terms(), fields.spent.sum()));
    assertThat(result.documents())
        .containsExactlyInAnyOrder(
            new Fitted(
                march,
                march.atDay(26),
                0.1,
                "ann",
                16_777_217.25,
                2.5,
                OptionalDouble.of(1.5),
                Visit.FIRST_DAY.plusMillis(123),
                march.atDay(26).atStartOfDay(),
                3),
            new Fitted(
                march, march.atDay(26), 0.1, null, 0, null, OptionalDouble.empty(), null, null, 3));
    assertThat(result.get(fields.rating.terms()).counts()).isEqualTo(Map.of(0.1, 2L));
    assertThat(result.get(fields.spent.sum())).isEqualTo(16_777_217.25);
    assertThat(bench.client.verify(pivot.destination())).isEmpty();
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_2},
      because = "its test build lacks the ingest processors")
  void theyFitANewDestination(Engine engine) {
    Bench bench = new Bench(engine);
    assertRowsFit(bench, FittedPivot.PIVOT.into(bench.name()));
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_2},
      because = "its test build lacks the ingest processors")
  void theyFitOneThatWasCreatedFirst(Engine engine) {
    Bench bench = new Bench(engine);
    assertRowsFit(
        bench, FittedPivot.PIVOT.into(engine.load(FittedFields.FITTED, List.of()).indexName()));
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_3},
      because = "only the embedded OpenSearch lacks the ingest processors")
  void withoutIngestProcessorsNothingIsLeftBehind(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = FittedPivot.PIVOT.into(bench.name());
    assertThatThrownBy(() -> create(bench, pivot))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("PivotRunner");
    assertThat(jobCalls).containsExactly("PUT", "DELETE");
    assertThat(bench.client.indexExists(pivot.destination())).isFalse();
  }

  @EngineTest
  void aTransformsAggregationsGiveTheRightFiguresAsASearch(Engine engine) throws IOException {
    String orders = engine.load(ORDER, PivotTest.ORDERS).indexName();
    JsonNode aggregations =
        new ObjectMapper()
            .readTree(CustomerStatsPivot.PIVOT.toJson(engine.client().dialect()))
            .findValue("aggregations");
    JsonNode reply =
        engine.call("POST", "/" + orders + "/_search", "{\"aggs\":" + aggregations + "}");
    assertThat(reply.at("/aggregations/orders/value").asLong()).isEqualTo(3);
    assertThat(reply.at("/aggregations/spent/value").asDouble()).isEqualTo(35.5);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks Painless")
  void aTransformsCalculatedColumnGivesTheRightFigureAsASearch(Engine engine) throws IOException {
    Till till =
        new Till(
            engine,
            Purchase.of("1", "ann", "north", 200),
            Purchase.of("2", "ann", "north", 101),
            Purchase.of("3", "ann", "north", 2));
    JsonNode aggregations =
        new ObjectMapper()
            .readTree(BasketsPivot.PIVOT.toJson(Dialect.ELASTICSEARCH))
            .findValue("aggregations");
    JsonNode reply =
        engine.call(
            "POST",
            "/" + till.index.indexName() + "/_search",
            "{\"aggs\":{\"all\":{\"terms\":{\"field\":\"customer\"},\"aggs\":"
                + aggregations
                + "}}}");
    assertThat(reply.at("/aggregations/all/buckets/0/perLargeOne/value").asDouble())
        .isEqualTo(151.5);
  }
}
