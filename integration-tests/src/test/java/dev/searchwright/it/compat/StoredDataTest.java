package dev.searchwright.it.compat;

import static dev.searchwright.it.compat.program.HoursRollup.HOURS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.aggregation.Bucket;
import dev.searchwright.it.compat.program.Hours;
import dev.searchwright.it.compat.program.Sale;
import dev.searchwright.it.compat.program.Shop;
import dev.searchwright.it.compat.program.Spending;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.SearchResult;
import java.time.Instant;
import java.util.Map;

/**
 * The baseline release stores six sales and summarizes them. Today's code adds one and carries on.
 */
@NeedsBaseline
class StoredDataTest {
  private static final int ALL = Shop.STORED + 1;
  private static final Instant JANUARY = Instant.parse("2026-01-01T00:00:00Z");

  private record Stored(Shop shop, String cursor) {
    static Stored on(Engine engine) {
      return engine.once(Stored.class, () -> create(engine));
    }

    static Stored create(Engine engine) {
      Shop shop = new Shop(engine.client(), engine.newIndexName("released"));
      String cursor =
          Program.released()
              .run(Jars.baseline(), Shop.class.getName(), engine.uri().toString(), shop.prefix());
      engine.add(shop.sales(), Sale.numbers(Shop.STORED, ALL));
      return new Stored(shop, cursor);
    }
  }

  @EngineTest
  void documentsAreReadAsTheyWereWritten(Engine engine) {
    assertThat(engine.client().search(Stored.on(engine).shop.sales().search()).documents())
        .containsExactlyInAnyOrderElementsOf(Sale.numbers(0, ALL));
  }

  @EngineTest
  void theMappingStillFitsItsClass(Engine engine) {
    assertThat(engine.client().verify(Stored.on(engine).shop.sales())).isEmpty();
  }

  @EngineTest
  void aCursorGoesOnFromWithinATie(Engine engine) {
    Stored stored = Stored.on(engine);

    SearchResult<Sale> page =
        engine.client().search(stored.shop.dearestFirst().after(Cursor.parse(stored.cursor)));

    assertThat(page.documents()).map(Sale::id).containsExactly("s4", "s0", "s3", "s6");
  }

  @EngineTest
  void aPivotReplacesOnlyTheRowThatHasChanged(Engine engine) {
    Shop shop = Stored.on(engine).shop;
    PivotRunner runner = shop.pivotRunner(ALL);
    assertThat(runner.checkpoint(shop.pivot())).hasValue(Instant.parse("2026-01-01T06:04:50Z"));

    assertThat(runner.sync(shop.pivot()).rows()).isEqualTo(1);

    assertThat(runner.checkpoint(shop.pivot())).hasValue(Instant.parse("2026-01-01T07:04:50Z"));
    assertThat(engine.client().search(shop.pivot().destination().search()).documents())
        .containsExactlyInAnyOrder(
            new Spending("ann", JANUARY, 10, 20, 2),
            new Spending("bob", JANUARY, 20, 40, 2),
            new Spending("cy", JANUARY, 30, 60, 2));
  }

  @EngineTest
  void aRollupAddsOnlyTheNewHour(Engine engine) {
    Shop shop = Stored.on(engine).shop;
    RollupRunner runner = shop.rollupRunner(ALL);
    assertThat(runner.checkpoint(shop.rollup())).hasValue(Instant.parse("2026-01-01T06:00:00Z"));

    assertThat(runner.run(shop.rollup()).documents()).isEqualTo(1);

    assertAllSalesAreCountedOnce(runner, shop);
  }

  /** Other ids would leave each old document beside its new one. */
  @EngineTest
  void aRollupThatIsResetReplacesItsDocuments(Engine engine) {
    Shop shop = Stored.create(engine).shop;
    RollupRunner runner = shop.rollupRunner(ALL);
    assertThat(runner.reset(shop.rollup())).isTrue();

    assertThat(runner.run(shop.rollup()).documents()).isEqualTo(ALL);

    assertAllSalesAreCountedOnce(runner, shop);
  }

  private static void assertAllSalesAreCountedOnce(RollupRunner runner, Shop shop) {
    var kinds = HOURS.kind.terms();
    Bucket<Hours> all = runner.search(shop.rollup().search().aggregate(HOURS.price.sum(), kinds));
    assertThat(all.get(HOURS.price.sum())).isEqualTo(130);
    assertThat(all.get(kinds).counts()).isEqualTo(Map.of(Sale.Kind.ONLINE, 4L, Sale.Kind.SHOP, 3L));
  }
}
