package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.HourlySalesRollup.HOURLY_SALES;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Spent;
import dev.searchwright.fixtures.summaries.SpentPivot;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Index;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** More rows go than one request removes, from a destination with several shards. */
class LargeRemovalsTest {
  private static final List<Purchase> ONE = List.of(Purchase.of("1", "ann", "north", 10));

  private record Crowd(Index<Purchase> index) {}

  private Bench bench;
  private Index<Purchase> source;
  private String destination;

  @BeforeEach
  void load(Engine engine) {
    bench = new Bench(engine);
    source = PURCHASE.index(bench.name());
    destination = bench.name();
    bench.client.switchAlias(
        source,
        engine.once(Crowd.class, () -> new Crowd(engine.load(PURCHASE, List.of(Till.crowd(2300)))))
            .index);
    engine.call("PUT", "/" + destination, "{\"settings\":{\"number_of_shards\":3}}");
  }

  @EngineTest
  void ofAPivot() {
    var pivot = SpentPivot.PIVOT.from(source).into(destination).pageSize(5000);
    assertThat(bench.pivots(hour(1)).run(pivot).rows()).isEqualTo(2300);
    bench.client.switchAlias(source, bench.engine.load(PURCHASE, ONE));
    bench.pivots(hour(1)).run(pivot);
    assertThat(bench.stored(pivot)).isEqualTo(Spent.of(ONE));
  }

  @EngineTest
  void ofARollup() {
    var rollup = HOURLY_SALES.from(source).into(destination).pageSize(1000);
    RollupRunner runner = bench.rollups(hour(1));
    assertThat(runner.run(rollup).rows()).isEqualTo(2300);
    bench.client.switchAlias(source, bench.engine.load(PURCHASE, ONE));
    runner.recalculate(rollup, hour(0), hour(1));
    assertThat(runner.search(rollup.search()).count()).isOne();
  }
}
