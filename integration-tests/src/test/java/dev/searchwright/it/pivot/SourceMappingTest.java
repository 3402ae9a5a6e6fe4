package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.HourlySalesRollup.HOURLY_SALES;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SpentPivot.PIVOT;
import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A source whose mapping hides a field would give no rows, or sums of 0. */
class SourceMappingTest {
  private static final Map<String, String> TYPES =
      Map.of("customer", "keyword", "amount", "integer", "placed", "date", "written", "date");

  private static Index<Purchase> lacking(Engine engine, String name, String field) {
    String properties =
        TYPES.entrySet().stream()
            .filter(each -> !each.getKey().equals(field))
            .map(each -> "\"%s\":{\"type\":\"%s\"}".formatted(each.getKey(), each.getValue()))
            .collect(Collectors.joining(","));
    engine.call(
        "PUT",
        "/" + name,
        "{\"mappings\":{\"dynamic\":false,\"properties\":{" + properties + "}}}");
    return engine.add(PURCHASE.index(name), List.of(Purchase.of("1", "ann", "north", 10)));
  }

  private static void assertAStepIsRefused(Engine engine, String field) {
    Bench bench = new Bench(engine);
    var pivot = PIVOT.from(lacking(engine, bench.name(), field)).into(bench.name());
    PivotRunner runner = bench.pivots(hour(1));
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.sync(pivot))
        .withMessageContaining("lacks the field " + field);
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.rows(pivot))
        .withMessageContaining("lacks the field " + field);
    assertThat(runner.checkpoint(pivot)).isEmpty();
    assertThat(bench.client.indexExists(pivot.destination())).isFalse();
  }

  @EngineTest
  void aGroup(Engine engine) {
    assertAStepIsRefused(engine, "customer");
  }

  @EngineTest
  void aMetric(Engine engine) {
    assertAStepIsRefused(engine, "amount");
  }

  @EngineTest
  void theSyncDate(Engine engine) {
    assertAStepIsRefused(engine, "written");
  }

  @EngineTest
  void aRollupsTime(Engine engine) {
    Bench bench = new Bench(engine);
    var rollup = HOURLY_SALES.from(lacking(engine, bench.name(), "placed")).into(bench.name());
    assertThatIllegalStateException()
        .isThrownBy(() -> bench.rollups(hour(1)).run(rollup))
        .withMessageContaining("lacks the field placed");
  }

  @EngineTest
  void oneIndexOfAPatternUnlessItIsEmpty(Engine engine) {
    Till till = new Till(engine, Purchase.of("1", "ann", "north", 10));
    String name = till.index.indexName();
    var pivot = till.pivot(PIVOT).from(PURCHASE.index(name + "*"));
    engine.call("PUT", "/" + name + "-new", null);
    assertThat(till.bench.pivots(hour(1)).run(pivot).rows()).isOne();
    lacking(engine, name + "-old", "amount");
    assertThatIllegalStateException()
        .isThrownBy(() -> till.bench.pivots(hour(1)).run(pivot))
        .withMessageContaining(name + "-old lacks the field amount");
  }

  @EngineTest
  void aFieldThatTheIndexHasNested(Engine engine) {
    Bench bench = new Bench(engine);
    String name = bench.name();
    engine.call(
        "PUT",
        "/" + name,
        "{\"mappings\":{\"properties\":{\"buyer\":{\"type\":\"nested\",\"properties\":{\"town\":{\"type\":\"keyword\"}}}}}}");
    var pivot = TownsPivot.PIVOT.from(DealFields.DEAL.index(name));
    assertThatIllegalStateException()
        .isThrownBy(() -> bench.pivots(hour(1)).rows(pivot))
        .withMessageContaining("buyer.town lies in the nested path buyer");
  }

  @Document(index = "deals", name = "Deal")
  record Deal(Buyer buyer) {}

  record Buyer(String town) {}

  @Pivot(source = Deal.class, index = "towns", name = "Towns")
  record Towns(@GroupBy("buyer.town") String town) {}
}
