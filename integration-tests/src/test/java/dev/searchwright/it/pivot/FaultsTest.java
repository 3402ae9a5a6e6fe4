package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.client.BulkException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.summaries.DailyVisits;
import dev.searchwright.fixtures.summaries.DailyVisitsPivot;
import dev.searchwright.fixtures.summaries.Visit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs that are killed, starved of memory or answered in part. */
class FaultsTest {
  private static final Instant START = Instant.parse("2026-04-02T12:00:00Z");
  private static final Instant LATER = START.plusSeconds(3600);
  private static final Pattern SIZE = Pattern.compile("\"composite\":\\{\"size\":(\\d+)");
  private static final String BREAKER =
      "{\"error\":{\"type\":\"circuit_breaking_exception\",\"reason\":\"[parent] Data too large\"},\"status\":429}";
  private static final List<Visit> VISITS = Visit.random(0, 30, START);

  @EngineTest
  void aBatchKilledAtAnyPageAndRestartedGivesTheSameDestination(Engine engine) {
    Bench bench = new Bench(engine);
    var definition = DailyVisitsPivot.PIVOT.from(bench.engine.load(VISIT, VISITS)).pageSize(10);
    int n = 0;
    boolean killed;
    do {
      var pivot = definition.into(bench.name());
      killed = Interception.killedAfter(++n, bench, client -> new PivotRunner(client).run(pivot));
      new PivotRunner(bench.client).run(pivot);
      assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(VISITS));
    } while (killed);
    assertThat(n).isGreaterThan(4);
  }

  @EngineTest
  void aStepKilledAtAnyPageKeepsItsCheckpointAndIsMadeGood(Engine engine) {
    Bench bench = new Bench(engine);
    List<Visit> all = new ArrayList<>(VISITS);
    Index<Visit> source = bench.engine.load(VISIT, all);
    var pivot = DailyVisitsPivot.PIVOT.from(source).into(bench.name()).pageSize(10);
    Instant now = LATER;
    bench.pivots(now).sync(pivot);
    int n = 0;
    boolean killed;
    do {
      // The same groups change each time, so that each step has the same pages to die in.
      String round = "r" + ++n;
      Instant before = now;
      List<Visit> added =
          VISITS.stream()
              .limit(14)
              .map(
                  v ->
                      new Visit(
                          round + v.id(),
                          v.user(),
                          v.channel(),
                          v.tags(),
                          1,
                          1,
                          1.0,
                          true,
                          v.started(),
                          before))
              .toList();
      all.addAll(added);
      bench.engine.add(source, added);
      Instant after = before.plusSeconds(60);
      killed =
          Interception.killedAfter(n, bench, client -> bench.pivots(client, after).sync(pivot));
      assertThat(bench.pivots(after).checkpoint(pivot))
          .contains((killed ? before : after).minusSeconds(10));
      bench.pivots(after).sync(pivot);
      assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(all));
      now = after;
    } while (killed);
    assertThat(n).isGreaterThan(5);
  }

  @EngineTest
  void theCircuitBreakerShrinksThePageUntilTheNextCheckpoint(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = DailyVisitsPivot.PIVOT.from(bench.engine.load(VISIT, VISITS)).into(bench.name());
    List<Integer> sizes = new ArrayList<>();
    AtomicInteger largest = new AtomicInteger(20);
    Transport tight =
        request -> {
          Matcher size = SIZE.matcher(Bench.text(request.body()));
          return size.find()
                  && sizes.add(Integer.parseInt(size.group(1)))
                  && sizes.get(sizes.size() - 1) > largest.get()
              ? Bench.reply(429, BREAKER)
              : Relay.forward(request);
        };

    try (SearchClient client = bench.through(tight)) {
      assertThat(bench.pivots(client, LATER).sync(pivot).pageSize()).isEqualTo(15);
      assertThat(sizes).startsWith(500, 250, 125, 62, 31, 15, 15);
      assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(VISITS));

      sizes.clear();
      largest.set(0);
      assertThatThrownBy(() -> bench.pivots(client, LATER.plusSeconds(60)).sync(pivot))
          .isInstanceOf(SearchException.class)
          .hasMessageContaining("even 10 groups");
      assertThat(sizes).containsExactly(500, 250, 125, 62, 31, 15, 10);
    }
    assertThat(bench.pivots(LATER).checkpoint(pivot)).contains(LATER.minusSeconds(10));
  }

  @EngineTest
  void neitherAPartialReplyNorARefusedWriteAdvancesTheCheckpoint(Engine engine) {
    Bench bench = new Bench(engine);
    var pivot = DailyVisitsPivot.PIVOT.from(bench.engine.load(VISIT, VISITS)).into(bench.name());
    String aggregations = ",\"aggregations\":{\"groups\":{\"buckets\":[]}}}";

    for (String partial :
        List.of(
            "{\"timed_out\":true", "{\"_shards\":{\"total\":2,\"successful\":1,\"failed\":0}")) {
      try (SearchClient client =
          bench.through(
              request ->
                  Bench.text(request.body()).contains("composite")
                      ? Bench.reply(200, partial + aggregations)
                      : Relay.forward(request))) {
        assertThatThrownBy(() -> bench.pivots(client, LATER).sync(pivot))
            .isInstanceOf(PartialResultException.class);
      }
    }
    engine.call("PUT", "/" + pivot.indexName() + "/_block/write", null);
    assertThatThrownBy(() -> bench.pivots(LATER).sync(pivot)).isInstanceOf(BulkException.class);

    assertThat(bench.pivots(LATER).checkpoint(pivot)).isEmpty();
  }
}
