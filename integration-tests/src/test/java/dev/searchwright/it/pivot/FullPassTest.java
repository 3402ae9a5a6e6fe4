package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SpentPivot.PIVOT;
import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Regulars;
import dev.searchwright.fixtures.summaries.RegularsPivot;
import dev.searchwright.fixtures.summaries.Spent;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.util.List;

/** The changes that continuous mode cannot find by their sync date. */
class FullPassTest {
  private static final Purchase ANN = Purchase.of("1", "ann", "north", 10);
  private static final Purchase BOB = Purchase.of("2", "bob", "north", 7);

  @Pivot(
      source = Purchase.class,
      index = "often",
      name = "Often",
      sync = "written",
      fullPass = "2h")
  record Often(@GroupBy("customer") String customer) {}

  @EngineTest
  void aDeletionIsNoticedWhenAFullPassIsDue(Engine engine) {
    Till till = new Till(engine, ANN, BOB);
    var pivot = till.pivot(OftenPivot.PIVOT);
    till.bench.pivots(hour(1)).sync(pivot);
    till.delete("1");
    assertThat(till.bench.pivots(hour(2)).sync(pivot).rows()).isZero();
    assertThat(till.bench.pivots(hour(3)).sync(pivot).rows()).isOne();
    assertThat(till.bench.pivots(hour(4)).sync(pivot).rows()).isZero();
    assertThat(till.bench.stored(pivot)).containsExactly(new Often("bob"));
  }

  @EngineTest
  void aStepRemovesAGroupThatNoLongerMeetsTheCondition(Engine engine) {
    Till till = new Till(engine, ANN, BOB);
    var pivot = till.pivot(PIVOT).where(PURCHASE.shop.eq("north"));
    till.bench.pivots(hour(1)).sync(pivot);
    till.put(Purchase.of("1", "ann", "south", 10).writtenAt(hour(1)));
    till.bench.pivots(hour(2)).sync(pivot);
    assertThat(till.bench.stored(pivot)).containsExactly(new Spent("bob", 7));
  }

  @EngineTest
  void aDocumentWithoutASyncDateIsCounted(Engine engine) {
    Till till = new Till(engine, ANN);
    var pivot = till.pivot(PIVOT);
    till.bench.pivots(hour(1)).sync(pivot);
    till.put(BOB.writtenAt(null));
    assertThat(till.bench.pivots(hour(2)).sync(pivot).rows()).isOne();
    assertThat(till.bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(Spent.of(till.all()));
  }

  @EngineTest
  void aSourceAliasThatMovesIsRecalculated(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Purchase> alias = PURCHASE.index(bench.name());
    var pivot = PIVOT.from(alias).into(bench.name());
    bench.client.switchAlias(alias, engine.load(PURCHASE, List.of(ANN, BOB)));
    bench.pivots(hour(1)).sync(pivot);
    bench.client.switchAlias(
        alias, engine.load(PURCHASE, List.of(Purchase.of("1", "ann", "north", 12))));
    bench.pivots(hour(2)).sync(pivot);
    assertThat(bench.stored(pivot)).containsExactly(new Spent("ann", 12));
  }

  @EngineTest
  void aRowExpires(Engine engine) {
    Till till = new Till(engine, ANN, BOB.placedAt(hour(5)));
    var pivot = till.pivot(RegularsPivot.PIVOT);
    till.bench.pivots(hour(30 * 24)).sync(pivot);
    assertThat(till.bench.stored(pivot)).hasSize(2);
    PivotRunner later = till.bench.pivots(hour(30 * 24).plusMillis(1));
    assertThat(later.sync(pivot).rows()).isZero();
    assertThat(till.bench.stored(pivot))
        .containsExactly(new Regulars("bob", hour(5)))
        .isEqualTo(later.rows(pivot).toList());
    assertThat(later.run(pivot).rows()).isOne();
  }
}
