package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.Purchase.NOON;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.Calculated;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.fixtures.summaries.Baskets;
import dev.searchwright.fixtures.summaries.BasketsPivot;
import dev.searchwright.fixtures.summaries.LastPurchasesPivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Sizes;
import dev.searchwright.fixtures.summaries.SizesPivot;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Query;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Conditions, arithmetic, scripts and the latest documents. */
class DerivedColumnsTest {
  private static final Purchase[] PURCHASES = {
    Purchase.of("1", "ann", "north", 200),
    Purchase.of("2", "ann", "south", 100).placedAt(hour(1)),
    Purchase.of("3", "ann", "south", 20),
    Purchase.of("4", "bob", "north", 8)
  };

  @Pivot(source = Purchase.class, index = "spans", name = "Span")
  record Span(
      @GroupBy("customer") String customer,
      @Aggregate(value = Metric.MIN, of = "placed") Instant first,
      @Aggregate(value = Metric.MAX, of = "placed") Instant last,
      @Aggregate(value = Metric.MIN, of = "amount", where = "south") Integer leastInSouth,
      @Aggregate(value = Metric.PERCENTILE, percent = 100, of = "amount", where = "south")
          Double mostInSouth,
      @Calculated("-hours * 2 + leastInSouth") OptionalDouble mixed,
      @Calculated("(last - first) / 3.6e6") Double hours) {
    static Query<Purchase> south() {
      return PURCHASE.shop.eq("south");
    }
  }

  @Pivot(source = Purchase.class, index = "kinds", name = "Kind")
  record Kind(
      @GroupBy(script = "doc['amount'].value / 100") long hundreds,
      @GroupBy(script = "doc['amount'].value / 400.0") double share,
      @GroupBy(script = "doc['shop'].value == 'north'") boolean north,
      @GroupBy(
              script = "doc['amount'].value > 50 ? doc['customer'].value : null",
              missingBucket = true)
          @Nullable String large,
      @Aggregate(value = Metric.MAX, script = "doc['amount'].value + 0.5") Double most,
      @Aggregate(value = Metric.PERCENTILE, percent = 50, script = "doc['amount'].value")
          Double median) {}

  @EngineTest
  void aCountUnderAConditionAndADivisionByIt(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    var pivot = till.pivot(BasketsPivot.PIVOT);
    till.bench.pivots(NOON).run(pivot);
    assertThat(till.bench.stored(pivot))
        .containsExactlyInAnyOrder(
            new Baskets("ann", 320, 2, 160.0), new Baskets("bob", 8, 0, null));
  }

  @EngineTest
  void arithmeticOnDatesAndAbsentFigures(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    assertThat(till.bench.pivots(NOON).rows(till.pivot(SpanPivot.PIVOT)))
        .containsExactly(
            new Span("ann", NOON, hour(1), 20, 100.0, OptionalDouble.of(18), 1.0),
            new Span("bob", NOON, NOON, null, null, OptionalDouble.empty(), 0.0));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks Painless")
  void aScriptedGroupIsFollowed(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    var pivot = till.pivot(SizesPivot.PIVOT);
    till.bench.pivots(hour(1)).sync(pivot);
    till.put(Purchase.of("5", "cy", "north", 4).writtenAt(hour(1)));
    assertThat(till.bench.pivots(hour(2)).sync(pivot).rows()).isOne();
    assertThat(till.bench.stored(pivot))
        .containsExactlyInAnyOrder(new Sizes("large", 375), new Sizes("small", 40));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks Painless")
  void scriptedKeysOfEachType(Engine engine) {
    Till till = new Till(engine, PURCHASES[0], PURCHASES[2]);
    assertThat(till.bench.pivots(NOON).rows(till.pivot(KindPivot.PIVOT)))
        .containsExactly(
            new Kind(0, 0.05, false, null, 20.5, 20.0),
            new Kind(2, 0.5, true, "ann", 200.5, 200.0));
  }

  @EngineTest
  void theLatestDocumentOfEachKeyIsFollowed(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    var latest = till.pivot(LastPurchasesPivot.PIVOT);
    till.bench.pivots(hour(1)).sync(latest);
    assertThat(till.bench.stored(latest)).containsExactlyInAnyOrder(PURCHASES[1], PURCHASES[3]);

    Purchase older = Purchase.of("5", "ann", "north", 1).writtenAt(hour(1));
    Purchase tied = Purchase.of("6", "bob", "north", 1).writtenAt(hour(1));
    till.put(older, tied);
    till.bench.pivots(hour(2)).sync(latest);
    assertThat(till.bench.stored(latest)).containsExactlyInAnyOrder(PURCHASES[1], tied);
  }

  @EngineTest
  void aLatestDocumentGoesWithItsOriginalOrWithAge(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    var latest = till.pivot(LastPurchasesPivot.PIVOT);
    till.bench.pivots(hour(1)).run(latest);
    till.delete("2");
    till.put(PURCHASES[0].placedAt(hour(2)));
    till.bench.pivots(hour(30 * 24 + 1)).run(latest);
    assertThat(till.bench.stored(latest)).containsExactly(PURCHASES[0].placedAt(hour(2)));
  }

  @EngineTest
  void latestDocumentsAreNotMixedWithOthers(Engine engine) {
    Till till = new Till(engine, PURCHASES);
    var latest =
        till.pivot(LastPurchasesPivot.PIVOT)
            .into(engine.load(PURCHASE, List.of(PURCHASES)).indexName());
    assertThatIllegalStateException()
        .isThrownBy(() -> till.bench.pivots(NOON).run(latest))
        .withMessageContaining("4 rows that it did not write");
  }
}
