package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SpentPivot.PIVOT;
import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.search.Index;
import java.util.List;

/** An index changes between two requests of one call, which must not take that for a mistake. */
class MovingIndexesTest {
  @EngineTest
  void aRollupsFirstDocumentsBecomeSearchableDuringASearch(Engine engine) {
    Till till = new Till(engine, Purchase.of("1", "ann", "north", 10));
    Bench bench = till.bench;
    int searches = 0;
    boolean isRefreshed;
    do {
      var rollup = till.rollup();
      String destination = "/" + rollup.indexName();
      bench.rollups(hour(0)).run(rollup);
      engine.call("PUT", destination + "/_settings", "{\"refresh_interval\":-1}");
      assertThat(
              Interception.killed(
                  bench,
                  Interception.nthWrite(1),
                  client -> bench.rollups(client, hour(1)).run(rollup)))
          .isTrue();

      isRefreshed =
          Relay.overtaken(
              bench.engine,
              Interception.nth(++searches, request -> Bench.is(request, "_search")),
              () -> engine.call("POST", destination + "/_refresh", null),
              client ->
                  assertThat(bench.rollups(client, hour(1)).search(rollup.search()).count())
                      .isZero());
    } while (isRefreshed);
    assertThat(searches).isGreaterThan(2);
  }

  @EngineTest
  void aNewIndexOfTheSourceGetsItsFirstDocumentDuringTheCheck(Engine engine) {
    Till till = new Till(engine, Purchase.of("1", "ann", "north", 10));
    Bench bench = till.bench;
    String name = till.index.indexName();
    var pivot = till.pivot(PIVOT).from(PURCHASE.index(name + "*"));
    Index<Purchase> next = PURCHASE.index(name + "-new");
    engine.call("PUT", "/" + next.indexName(), null);

    boolean isOvertaken =
        Relay.overtaken(
            bench.engine,
            Interception.nth(1, request -> Bench.is(request, "_search")),
            () -> {
              bench.client.updateMapping(next);
              engine.add(next, List.of(Purchase.of("2", "bob", "north", 20)));
            },
            client -> assertThat(bench.pivots(client, hour(1)).run(pivot).rows()).isEqualTo(2));

    assertThat(isOvertaken).isTrue();
  }
}
