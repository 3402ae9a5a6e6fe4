package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.Purchase.NOON;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.it.pivot.Till.hour;
import static dev.searchwright.it.pivot.Till.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.HourlySales;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.RollupDefinition;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A rollup outlives its source, and changes a finished interval only for good reason. */
class RollupRepairTest {
  private static final Purchase ANN = Purchase.of("1", "ann", "north", 10);
  private static final Purchase BOB = Purchase.of("2", "bob", "north", 7).placedAt(hour(1));
  private static final Purchase CY = Purchase.of("3", "cy", "north", 5).placedAt(hour(2));

  private Till till;
  private RollupRunner runner;
  private Index<Purchase> alias;
  private RollupDefinition<Purchase, HourlySales> rollup;

  @BeforeEach
  void load(Engine engine) {
    till = new Till(engine, ANN, BOB, CY);
    runner = till.bench.rollups(hour(3));
    alias = PURCHASE.index(till.bench.name());
    engine.client().switchAlias(alias, till.index);
    rollup = till.rollup().from(alias);
  }

  private void moveSourceTo(Purchase... purchases) {
    till.bench.client.switchAlias(alias, till.bench.engine.load(PURCHASE, List.of(purchases)));
  }

  @EngineTest
  void anInterruptedRunShowsOnlyFinishedIntervals() {
    till.put(
        Stream.of(Till.crowd(25))
            .map(purchase -> purchase.placedAt(hour(1)))
            .toArray(Purchase[]::new));
    Interception.killed(
        till.bench,
        Interception.nthWrite(2),
        client -> till.bench.rollups(client, hour(3)).run(rollup));
    till.bench.client.refresh(PURCHASE.index(rollup.indexName()));
    assertThat(till.totals(rollup.search())).isEqualTo(Map.of("0 ann", 10L));
  }

  @EngineTest
  void aPeriodIsRecalculatedInWholeIntervals() {
    runner.run(rollup);
    till.delete("2", "3");
    till.put(Purchase.of("1", "eve", "north", 11));
    Instant from = minute(30);
    Instant until = minute(61);
    runner.recalculate(rollup, from, until);
    assertThat(till.totals(rollup.search())).isEqualTo(Map.of("0 eve", 11L, "2 cy", 5L));
  }

  @EngineTest
  void aPeriodMayBeAllOfTime() {
    runner.run(rollup);
    till.delete("1");
    till.put(Purchase.of("4", "eve", "north", 1).placedAt(hour(3)));
    runner.recalculate(rollup, Instant.MIN, Instant.MAX);
    assertThat(till.totals(rollup.search())).isEqualTo(Map.of("1 bob", 7L, "2 cy", 5L));
  }

  @EngineTest
  void aResetReplacesTheIntervalsThatTheSourceHasAndKeepsTheOthers() {
    runner.run(rollup);
    till.delete("1", "3");
    till.put(Purchase.of("2", "eve", "north", 7).placedAt(hour(1)));
    runner.reset(rollup);
    assertThat(runner.search(rollup.search()).count()).isEqualTo(3);
    runner.run(rollup);
    assertThat(till.totals(rollup.search()))
        .isEqualTo(Map.of("0 ann", 10L, "1 eve", 7L, "2 cy", 5L));
  }

  @EngineTest
  void aCheckpointThatIsLostCostsNoInterval() {
    runner.run(rollup);
    Map<String, Long> totals = Till.totals(till.all());
    till.delete("1", "3");
    runner.reset(rollup.from(till.index));
    assertThat(till.totals(rollup.search())).isEqualTo(totals);
    runner.run(rollup);
    assertThat(till.totals(rollup.search())).isEqualTo(totals);
  }

  @EngineTest
  void whatAnInterruptedRunLeftGoesWithItsDocuments() {
    Interception.killed(
        till.bench,
        Interception.nthWrite(1),
        client -> till.bench.rollups(client, hour(3)).run(rollup));
    till.delete("1");
    runner.run(rollup);
    assertThat(till.totals(rollup.search())).isEqualTo(Till.totals(till.all()));
  }

  @EngineTest
  void aCorrectedCopyOfTheSourceIsRolledUpAgain() {
    runner.run(rollup);
    moveSourceTo(Purchase.of("1", "eve", "north", 11), BOB);
    runner.run(rollup);
    assertThat(till.totals(rollup.search()))
        .isEqualTo(Map.of("0 eve", 11L, "1 bob", 7L, "2 cy", 5L));
  }

  @EngineTest
  void aNewSourceWithALateDocumentIsRefusedUntilAPeriodIsGiven() {
    runner.run(rollup);
    moveSourceTo(Purchase.of("4", "eve", "north", 1).placedAt(hour(1)));
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(rollup))
        .withMessageContaining("Call recalculate()");
    runner.recalculate(rollup, NOON, NOON);
    runner.run(rollup);
    assertThat(till.totals(rollup.search())).isEqualTo(Till.totals(till.all()));
  }

  @EngineTest
  void itRunsOnItsScheduleUntilItIsInterrupted() {
    // Just before a second is full, so that the first run is due at once.
    Instant now = hour(3).plusMillis(999);
    AtomicInteger runs = new AtomicInteger();
    try (SearchClient client =
        till.bench.through(
            request -> {
              if (Bench.is(request, "_field_caps") && runs.incrementAndGet() == 2) {
                Thread.currentThread().interrupt();
              }
              return Relay.forward(request);
            })) {
      till.bench.rollups(client, now).runContinuously(rollup);
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(runner.checkpoint(rollup)).contains(hour(3));
    assertThat(till.totals(rollup.search())).isEqualTo(Till.totals(till.all()));
  }

  @EngineTest
  void aClusterThatRefusesReplicaSettingsStillGetsItsCheckpoints() {
    String checkpoints = till.bench.name();
    try (SearchClient serverless =
        till.bench.through(
            request ->
                Bench.text(request.body()).matches(".*(number_of_shards|auto_expand_replicas).*")
                    ? Bench.reply(
                        400,
                        "{\"error\":{\"type\":\"illegal_argument_exception\",\"reason\":\"not available\"}}")
                    : Relay.forward(request))) {
      till.bench.rollups(serverless, hour(3)).checkpointIndex(checkpoints).run(rollup);
    }
    assertThat(runner.checkpointIndex(checkpoints).checkpoint(rollup)).contains(hour(3));
  }
}
