package dev.searchwright.it.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.compat.program.HoursRollup;
import dev.searchwright.it.compat.program.Sale;
import dev.searchwright.it.compat.program.Shop;
import dev.searchwright.it.compat.program.Spending;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** The rows that the baseline release wrote have no owner, and its rollup documents no ticket. */
@NeedsBaseline
class SummaryMigrationTest {
  private static Shop released(Engine engine) {
    Shop shop = new Shop(engine.client(), engine.newIndexName("released"));
    Program.released()
        .run(Jars.baseline(), Shop.class.getName(), engine.uri().toString(), shop.prefix());
    return shop;
  }

  private static void delete(Shop shop, String... ids) {
    Stream.of(ids).forEach(id -> shop.client().delete(shop.sales(), id));
    shop.client().refresh(shop.sales());
  }

  private static List<String> customers(Shop shop) {
    return shop.client().search(shop.pivot().destination().search()).documents().stream()
        .map(Spending::customer)
        .sorted()
        .toList();
  }

  @EngineTest
  void aRowIsTakenOverWhenItIsRewrittenAndTheOthersGoOnlyWhenAsked(Engine engine) {
    Shop shop = released(engine);
    PivotRunner runner = shop.pivotRunner(Shop.STORED);

    delete(shop, "s3");
    runner.run(shop.pivot());
    assertThat(customers(shop)).containsExactly("ann", "bob", "cy");

    // The checkpoint gets its new format at this step, and a day later a full pass is due.
    delete(shop, "s1", "s4");
    assertThat(runner.sync(shop.pivot()).rows()).isZero();
    runner
        .clock(Clock.fixed(Sale.START.plus(Duration.ofDays(2)), ZoneOffset.UTC))
        .sync(shop.pivot());
    assertThat(customers(shop)).containsExactly("ann", "cy");

    assertThat(runner.removeUnowned(shop.pivot())).isOne();
    assertThat(customers(shop)).containsExactly("cy");
  }

  @EngineTest
  void aPeriodOfTheReleasesRollupIsRecalculated(Engine engine) {
    Shop shop = released(engine);
    RollupRunner runner = shop.rollupRunner(Shop.STORED);
    delete(shop, "s0", "s2");

    runner.recalculate(shop.rollup(), Sale.number(1).placed(), Sale.number(3).placed());

    var sum = HoursRollup.HOURS.price.sum();
    assertThat(runner.search(shop.rollup().search().aggregate(sum)).get(sum)).isEqualTo(90);
  }
}
