package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.it.pivot.Till.hour;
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
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** While finished intervals are replaced, no search adds their old groups to their new ones. */
class RollupRewritesTest {
  private static final Map<String, Long> OLD =
      Map.of("0 ann", 1L, "1 ann", 1L, "2 ann", 1L, "3 ann", 1L);

  private Till till;
  private Bench bench;
  private RollupRunner runner;
  private Index<Purchase> alias;
  private RollupDefinition<Purchase, HourlySales> rollup;

  @BeforeEach
  void rollUp(Engine engine) {
    till = new Till(engine, purchases("ann", 0, 1, 2, 3));
    bench = till.bench;
    runner = bench.rollups(hour(4));
    alias = PURCHASE.index(bench.name());
    bench.client.switchAlias(alias, till.index);
    rollup = till.rollup().from(alias);
    runner.run(rollup);
  }

  /** A purchase in each of these hours, which is its id too. */
  private static Purchase[] purchases(String customer, int... hours) {
    return IntStream.of(hours)
        .mapToObj(at -> Purchase.of("p" + at, customer, "north", 1).placedAt(hour(at)))
        .toArray(Purchase[]::new);
  }

  private Index<Purchase> moveSourceTo(Purchase... purchases) {
    Index<Purchase> copy = bench.engine.load(PURCHASE, List.of(purchases));
    bench.client.switchAlias(alias, copy);
    return copy;
  }

  private void run(SearchClient client) {
    bench.rollups(client, hour(4)).run(rollup);
  }

  private void killAfterTheFirstWrite(Consumer<SearchClient> call) {
    assertThat(Interception.killed(bench, Interception.nthWrite(1), call)).isTrue();
    bench.client.refresh(PURCHASE.index(rollup.indexName()));
  }

  private Map<String, Long> totals() {
    return till.totals(rollup.search());
  }

  @EngineTest
  void aCorrectedCopyGivesOneOfTwoAnswersAtEveryRequest() {
    moveSourceTo(purchases("eve", 0, 2));
    Map<String, Long> corrected = Map.of("0 eve", 1L, "1 ann", 1L, "2 eve", 1L, "3 ann", 1L);

    try (SearchClient watched =
        bench.through(
            request -> {
              bench.client.refresh(PURCHASE.index(rollup.indexName()));
              assertThat(totals()).isIn(OLD, corrected);
              return Relay.forward(request);
            })) {
      run(watched);
    }

    assertThat(totals()).isEqualTo(corrected);
  }

  @EngineTest
  void anInterruptedCorrectionIsCompleted() {
    moveSourceTo(purchases("eve", 1, 2, 3));
    Map<String, Long> corrected = Map.of("0 ann", 1L, "1 eve", 1L, "2 eve", 1L, "3 eve", 1L);

    killAfterTheFirstWrite(this::run);
    assertThat(totals()).isEqualTo(corrected);

    runner.run(rollup);
    assertThat(totals()).isEqualTo(corrected);
  }

  @EngineTest
  void anInterruptedCorrectionDropsNoIntervalThatTheSourceLosesMeanwhile() {
    Index<Purchase> copy = moveSourceTo(purchases("eve", 0, 2));
    killAfterTheFirstWrite(this::run);
    bench.client.delete(copy, "p2");
    bench.client.refresh(copy);

    runner.run(rollup);

    assertThat(totals()).isEqualTo(Map.of("0 eve", 1L, "1 ann", 1L, "2 ann", 1L, "3 ann", 1L));
  }

  @EngineTest
  void aSearchTakesAsManyAs200PeriodsFromTheSource() {
    int hours = 400;
    till.put(purchases("ann", IntStream.range(4, hours).toArray()));
    bench.rollups(hour(hours)).run(rollup.pageSize(1000));
    moveSourceTo(purchases("eve", IntStream.range(0, 200).map(n -> 2 * n).toArray()));

    killAfterTheFirstWrite(client -> bench.rollups(client, hour(hours)).run(rollup));

    assertThat(totals()).hasSize(hours).containsKeys("0 eve", "1 ann", "398 eve", "399 ann");
  }

  @EngineTest
  void aSearchWaitsForACorrectionWithTooManyGaps() {
    int hours = 2100;
    till.put(purchases("ann", IntStream.range(4, hours).toArray()));
    var inBigPages = rollup.pageSize(1000);
    bench.rollups(hour(hours)).run(inBigPages);
    // Only the last gaps lie past the first 2,000 stored intervals, which are listed together.
    moveSourceTo(purchases("eve", IntStream.rangeClosed(0, 410).map(n -> 5 * n).toArray()));

    killAfterTheFirstWrite(client -> bench.rollups(client, hour(hours)).run(inBigPages));

    assertThatIllegalStateException()
        .isThrownBy(this::totals)
        .withMessageContaining("more periods");
    String state = bench.checkpoints + "/_doc/hourly-sales:" + rollup.indexName() + ":state";
    assertThat(bench.engine.call("GET", state, null).at("/_source/pending/410/until").asText())
        .isEqualTo(hour(2051).toString());
  }

  @EngineTest
  void aCopyIsComparedWithTheDocumentsBehindTheGroups() {
    till.put(
        Purchase.of("second", "ann", "north", 1).placedAt(hour(3)),
        Purchase.of("third", "ann", "north", 1).placedAt(hour(3)));
    runner.recalculate(rollup, hour(3), hour(4));
    moveSourceTo(purchases("eve", 3));

    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(rollup))
        .withMessageContaining("has rolled up 3.");
  }

  @EngineTest
  void theRunAfterAResetShowsOnlyWhatItHasPassed() {
    till.delete("p0");
    till.put(purchases("eve", 1));
    runner.reset(rollup);

    killAfterTheFirstWrite(this::run);
    assertThat(totals()).isEqualTo(Map.of("0 ann", 1L));
    assertThat(runner.checkpoint(rollup)).contains(hour(1));

    runner.run(rollup);
    assertThat(totals()).isEqualTo(Map.of("0 ann", 1L, "1 eve", 1L, "2 ann", 1L, "3 ann", 1L));
  }

  @EngineTest
  void aSearchThatARecalculationOvertakesIsMadeAgain(Engine engine) {
    till.put(purchases("eve", 1));

    boolean isOvertaken =
        Relay.overtaken(
            engine,
            request -> Bench.is(request, "_search"),
            () ->
                killAfterTheFirstWrite(
                    client -> bench.rollups(client, hour(4)).recalculate(rollup, hour(1), hour(2))),
            client ->
                assertThat(bench.rollups(client, hour(4)).search(rollup.search()).count())
                    .isEqualTo(4));

    assertThat(isOvertaken).isTrue();
  }

  @EngineTest
  void aSearchThatIsAlwaysOvertakenGivesUp() {
    try (SearchClient slow =
        bench.through(
            request -> {
              if (Bench.is(request, "_search")) {
                runner.recalculate(rollup, hour(1), hour(2));
              }
              return Relay.forward(request);
            })) {
      assertThatIllegalStateException()
          .isThrownBy(() -> bench.rollups(slow, hour(4)).search(rollup.search()))
          .withMessageContaining("Try again later");
    }
  }
}
