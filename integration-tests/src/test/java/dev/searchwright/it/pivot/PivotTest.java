package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.CustomerStatsFields.CUSTOMER_STATS;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.OrderFields.ORDER;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.CustomerStats;
import dev.searchwright.fixtures.summaries.DailyVisits;
import dev.searchwright.fixtures.summaries.DailyVisitsPivot;
import dev.searchwright.fixtures.summaries.TagVisits;
import dev.searchwright.fixtures.summaries.TagVisitsPivot;
import dev.searchwright.fixtures.summaries.Visit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RunStats;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import shop.Order;

/** Batch pivots against the same calculation in Java. */
class PivotTest {
  private static final Instant NOON = Instant.parse("2026-04-02T12:00:00Z");
  static final List<Order> ORDERS =
      List.of(
          new Order("1", "ann", 10.5, 1, NOON),
          new Order("2", "ann", 20, 2, NOON.plusSeconds(60)),
          new Order("3", "bob", 5, 1, NOON));
  private static final CustomerStats ANN = new CustomerStats("ann", 30.5, NOON.plusSeconds(60), 2);
  private static final CustomerStats BOB = new CustomerStats("bob", 5, NOON, 1);
  private static final List<Visit> VISITS = Visit.random(1, 300, NOON);

  private record Visits(Index<Visit> index) {}

  private static Index<Visit> visits(Bench bench) {
    return bench.engine.once(Visits.class, () -> new Visits(bench.engine.load(VISIT, VISITS)))
        .index;
  }

  @EngineTest
  void theRecordsAreWrittenAndSearchedAsDocuments(Engine engine) {
    Bench bench = new Bench(engine);
    SearchClient client = bench.client;
    var pivot = PIVOT.from(bench.engine.load(ORDER, ORDERS)).into(bench.name());

    PivotRunner runner = new PivotRunner(client);
    List<CustomerStats> rows = runner.rows(pivot).toList();
    RunStats stats = runner.run(pivot);
    List<CustomerStats> best =
        client.search(pivot.destination().search().where(CUSTOMER_STATS.spent.gt(10))).documents();

    assertThat(rows).containsExactly(ANN, BOB);
    assertThat(best).containsExactly(ANN);
    assertThat(List.of(stats.pages(), stats.documents(), stats.rows())).containsExactly(1L, 3L, 2L);
    assertThat(client.verify(pivot.destination())).isEmpty();
    assertThat(runner.rows(pivot.where(ORDER.price.lt(10)))).containsExactly(BOB);
    assertThat(runner.rows(pivot.where(ORDER.price.lt(0)))).isEmpty();
  }

  @EngineTest
  void everyMetricEqualsTheCalculationInJava(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = DailyVisitsPivot.PIVOT.from(visits(bench)).into(bench.name()).pageSize(10);
    List<RunStats> progress = new ArrayList<>();
    PivotRunner runner = new PivotRunner(bench.client).onProgress(progress::add);
    List<DailyVisits> expected = DailyVisits.of(VISITS);

    runner.run(pivot);

    assertThat(expected)
        .anyMatch(row -> row.user() == null)
        .anyMatch(row -> row.meanSpend().isEmpty());
    assertThat(runner.rows(pivot)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(progress)
        .hasSize((expected.size() + 9) / 10)
        .map(RunStats::rows)
        .startsWith(10L, 20L)
        .endsWith((long) expected.size());
  }

  @EngineTest
  void everyKindOfKeyEqualsTheCalculationInJavaAndARerunChangesNothing(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = TagVisitsPivot.PIVOT.from(visits(bench)).into(bench.name());
    PivotRunner runner = new PivotRunner(bench.client);

    runner.run(pivot.pageSize(40));
    runner.run(pivot.pageSize(65_536));

    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(TagVisits.of(VISITS));
  }

  @EngineTest
  void aPreviewHasTheFirstHundredRowsAndWritesNothing(Engine engine) {
    Bench bench = new Bench(engine);
    List<Order> orders =
        IntStream.range(100, 250).mapToObj(n -> new Order("o" + n, "c" + n, 1, 1, NOON)).toList();
    var pivot = PIVOT.from(bench.engine.load(ORDER, orders)).into(bench.name());

    assertThat(new PivotRunner(bench.client).preview(pivot))
        .hasSize(100)
        .last()
        .isEqualTo(new CustomerStats("c199", 1, NOON, 1));
    assertThat(bench.client.indexExists(pivot.destination())).isFalse();
  }

  @EngineTest
  void throttlingHoldsTheRateDown(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = DailyVisitsPivot.PIVOT.from(visits(bench)).pageSize(40).documentsPerSecond(300);
    long start = System.nanoTime();

    List<DailyVisits> rows = new PivotRunner(bench.client).rows(pivot).toList();

    // Only a lower limit, which no load on the machine can break.
    long firstPage = rows.stream().limit(40).mapToLong(DailyVisits::visits).sum();
    assertThat(rows).hasSizeGreaterThan(40);
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isGreaterThan(Duration.ofMillis(firstPage * 1000 / 300 - 2));
  }

  @EngineTest
  void theSourceIsNeverWritten(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Order> source = bench.engine.load(ORDER, ORDERS);
    String name = source.indexName();
    bench.client.switchAlias(ORDER.index(name + "-alias"), source);
    PivotRunner runner = new PivotRunner(bench.client);

    for (var pivot :
        List.of(
            PIVOT.from(source).into(name),
            PIVOT.from(ORDER.index(name + "*")).into(name + "-stats"),
            PIVOT.from(source).into(name + "-alias"),
            PIVOT.from(ORDER.index(name + "-alias")).into(name))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> runner.run(pivot))
          .withMessageContaining("which the job writes");
    }

    assertThat(bench.client.verify(source)).isEmpty();
    assertThat(bench.client.count(ORDER.index(name + "*").search())).isEqualTo(3);
  }

  @EngineTest
  void aMissingSourceIsAnErrorAndCreatesNothing(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = PIVOT.from(ORDER.index(bench.name() + "*")).into(bench.name());

    assertThatThrownBy(() -> new PivotRunner(bench.client).run(pivot))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("index_not_found");
    assertThat(bench.client.indexExists(pivot.destination())).isFalse();
  }

  @EngineTest
  void aDataStreamIsNoDestination(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = PIVOT.from(bench.engine.load(ORDER, ORDERS)).into("stream");
    // The slim Elasticsearch build has no data streams, so the reply is made up.
    try (SearchClient client =
        bench.through(
            request ->
                request.uri().getPath().startsWith("/stream/")
                    ? Bench.reply(
                        200, "{\".ds-stream-000001\":{\"settings\":{\"index.uuid\":\"u\"}}}")
                    : Relay.forward(request))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new PivotRunner(client).run(pivot))
          .withMessageContaining("data stream");
    }
  }
}
