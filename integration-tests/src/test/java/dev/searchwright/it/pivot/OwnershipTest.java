package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.Purchase.NOON;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SpentPivot.PIVOT;
import static dev.searchwright.it.pivot.Till.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Spent;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A job removes its own stale rows, and leaves all others alone. */
class OwnershipTest {
  private static final Purchase ANN_NORTH = Purchase.of("1", "ann", "north", 10);
  private static final Purchase ANN_SOUTH = Purchase.of("2", "ann", "south", 5);
  private static final Purchase BOB = Purchase.of("3", "bob", "south", 7);

  @Pivot(source = Purchase.class, index = "by-shop", name = "ByShop")
  record ByShop(
      @GroupBy("customer") String customer,
      @GroupBy("shop") String shop,
      @Aggregate(value = Metric.SUM, of = "amount") long total) {}

  @Pivot(source = Purchase.class, index = "counted", name = "Counted")
  record Counted(@GroupBy("customer") String customer, @Aggregate(Metric.COUNT) long purchases) {}

  private Till till;
  private Bench bench;
  private PivotRunner runner;
  private PivotDefinition<Purchase, Spent> pivot;

  @BeforeEach
  void load(Engine engine) {
    till = new Till(engine, ANN_NORTH, ANN_SOUTH, BOB);
    bench = till.bench;
    runner = bench.pivots(minute(1));
    pivot = till.pivot(PIVOT);
  }

  @EngineTest
  void aRowGoesWithItsLastDocument() {
    runner.run(pivot);
    till.delete("1", "2");
    till.put(Purchase.of("3", "cy", "south", 7));
    runner.run(pivot);
    assertThat(bench.stored(pivot)).containsExactly(new Spent("cy", 7));
  }

  @EngineTest
  void aNarrowerConditionRemovesRowsAfterAReset() {
    runner.sync(pivot);
    var narrow = pivot.where(PURCHASE.shop.eq("north"));
    runner.reset(narrow);
    runner.sync(narrow);
    assertThat(bench.stored(pivot)).containsExactly(new Spent("ann", 10));
  }

  @EngineTest
  void theSameJobWithFewerGroupsReplacesItsRows() {
    runner.run(ByShopPivot.PIVOT.from(till.index).into(pivot.indexName()).named(pivot.id()));
    runner.run(pivot);
    assertThat(bench.stored(pivot))
        .containsExactlyInAnyOrder(new Spent("ann", 15), new Spent("bob", 7));
  }

  @EngineTest
  void anotherJobWithFewerGroupsIsRefused() {
    runner.run(ByShopPivot.PIVOT.from(till.index).into(pivot.indexName()));
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(pivot))
        .withMessageContaining("3 rows of the job by-shop, whose groups or metrics differ");
  }

  @EngineTest
  void anotherJobWithOtherMetricsIsRefusedAndChangesNothing() {
    runner.run(pivot);
    var second = CountedPivot.PIVOT.from(till.index).into(pivot.indexName());
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(second))
        .withMessageContaining("of the job spent");
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(Spent.of(till.all()));
    assertThat(bench.client.verify(second.destination()))
        .map(Object::toString)
        .anyMatch(mismatch -> mismatch.contains("purchases"));
  }

  @EngineTest
  void theSameDefinitionUnderAnotherIdIsRefused() {
    runner.run(pivot);
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(pivot.named("again")))
        .withMessageContaining("each would be there twice");
  }

  @EngineTest
  void twoJobsShareAnIndexEvenWithAKeyInCommon() {
    var north = pivot.named("north").where(PURCHASE.shop.eq("north"));
    var south = pivot.named("south").where(PURCHASE.shop.eq("south"));
    runner.run(north);
    runner.run(south);
    assertThat(bench.stored(pivot))
        .containsExactlyInAnyOrder(new Spent("ann", 10), new Spent("ann", 5), new Spent("bob", 7));

    till.delete("1", "3");
    runner.run(north);
    assertThat(bench.stored(pivot))
        .containsExactlyInAnyOrder(new Spent("ann", 5), new Spent("bob", 7));
    runner.run(south);
    assertThat(bench.stored(pivot)).containsExactly(new Spent("ann", 5));
  }

  @EngineTest
  void aRowWithoutAnOwnerStaysUntilAskedFor() {
    runner.run(pivot);
    bench.engine.call(
        "PUT", "/" + pivot.indexName() + "/_doc/x?routing=r", "{\"customer\":\"eve\",\"total\":1}");
    runner.run(pivot);
    assertThat(bench.stored(pivot)).contains(new Spent("eve", 1));
    assertThat(runner.removeUnowned(pivot)).isOne();
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(Spent.of(till.all()));
  }

  @EngineTest
  void anIndexOfOtherDocumentsWithTheGroupsFieldIsRefused() {
    String other = bench.engine.load(PURCHASE, List.of(BOB)).indexName();
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(pivot.into(other)))
        .withMessageContaining("1 row that it did not write, with the fields [amount,");
  }

  @EngineTest
  void aRowOfALaterFormatIsRefused() {
    runner.run(pivot);
    bench.engine.call("PUT", "/" + pivot.indexName() + "/_doc/x", "{\"_pivot\":{\"format\":2}}");
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(pivot))
        .withMessageContaining("Upgrade Searchwright");
  }

  @EngineTest
  void anInterruptedRunRemovesNothing() {
    till.put(Till.crowd(15));
    runner.run(pivot);
    till.delete("1", "2");
    assertThat(
            Interception.killed(
                bench, Interception.nthWrite(2), client -> bench.pivots(client, NOON).run(pivot)))
        .isTrue();
    bench.client.refresh(pivot.destination());
    assertThat(bench.stored(pivot)).hasSize(17).contains(new Spent("ann", 15));
  }

  @EngineTest
  void aRunThatASyncOvertakesLeavesTheNewerFigure() {
    runner.sync(pivot);
    Relay.overtaken(
        bench.engine,
        Interception.nthWrite(1),
        () -> {
          till.put(Purchase.of("4", "bob", "south", 8).writtenAt(minute(2)));
          bench.pivots(minute(3)).sync(pivot);
        },
        client -> bench.pivots(client, NOON).run(pivot));
    assertThat(bench.stored(pivot)).contains(new Spent("bob", 15));
  }

  @EngineTest
  void anOvertakenRunDoesNotBringADeletedGroupBack() {
    Relay.overtaken(
        bench.engine,
        Interception.nthWrite(1),
        () -> {
          till.delete("1", "2", "3");
          runner.run(pivot);
        },
        client -> bench.pivots(client, NOON).run(pivot));
    assertThat(bench.stored(pivot)).isEmpty();
  }
}
