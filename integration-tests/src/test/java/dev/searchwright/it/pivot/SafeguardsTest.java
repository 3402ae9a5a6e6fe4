package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.IslandDaysRollup.ISLAND_DAYS;
import static dev.searchwright.fixtures.summaries.IslandHoursRollup.ISLAND_HOURS;
import static dev.searchwright.fixtures.summaries.TickCountsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.TickFields.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.fixtures.summaries.ReadingFields;
import dev.searchwright.fixtures.summaries.Tick;
import dev.searchwright.fixtures.summaries.TickCounts;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Jobs lose no document, and write to no index that is not theirs. */
class SafeguardsTest {
  private static final Instant NOON = Instant.parse("2026-01-10T12:00:00Z");
  private static final Instant LATER = NOON.plus(Duration.ofDays(3));
  private static final List<Tick> TWO =
      List.of(new Tick("1", "a", 1, NOON), new Tick("2", "a", 1, NOON));

  @EngineTest
  void aDocumentLaterInTheCheckpointsSecondIsFound(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = bench.engine.load(TICK, List.of());
    var pivot = PIVOT.from(source).into(bench.name());
    bench.pivots(NOON.plusMillis(200)).sync(pivot);
    bench.engine.add(source, List.of(new Tick("1", "a", 1, NOON.plusMillis(700))));
    bench.pivots(NOON.plusSeconds(5)).sync(pivot);
    assertThat(bench.stored(pivot)).containsExactly(new TickCounts("a", 1));
  }

  @EngineTest
  void aDocumentThatStopsMatchingLeavesItsRow(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = bench.engine.load(TICK, TWO);
    var all = PIVOT.from(source).into(bench.name());
    var small = all.where(TICK.size.eq(1));
    bench.pivots(NOON.plusSeconds(5)).sync(small);
    bench.engine.add(source, List.of(new Tick("2", "a", 2, NOON.plusSeconds(9))));
    bench.pivots(NOON.plusSeconds(15)).sync(small);
    assertThatIllegalStateException()
        .isThrownBy(() -> bench.pivots(LATER).run(all))
        .withMessageContaining("has changed");
    assertThat(bench.stored(small)).containsExactly(new TickCounts("a", 1));
  }

  @EngineTest
  void checkpointsGoNeitherToTheSourceNorToTheDestination(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = bench.engine.load(TICK, TWO);
    String alias = bench.name();
    bench.client.switchAlias(TICK.index(alias), source);
    var pivot = PIVOT.from(source).into(bench.name());
    PivotRunner runner = bench.pivots(LATER);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> runner.checkpointIndex(alias).sync(pivot))
        .withMessageContaining("which the job writes");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> runner.checkpointIndex(source.indexName()).sync(pivot.from(TICK.index(alias))))
        .withMessageContaining("which the job writes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> runner.checkpointIndex(pivot.indexName()).sync(pivot))
        .withMessageContaining("is the destination");
  }

  @EngineTest
  void anIndexThatHoldsSomethingElseIsRefused(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = bench.engine.load(TICK, TWO);
    bench.pivots(LATER).sync(PIVOT.from(source).into(bench.name()));
    String readings = bench.engine.load(ReadingFields.READING, List.of()).indexName();
    for (String foreign : List.of(readings, bench.checkpoints)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> bench.pivots(LATER).run(PIVOT.from(source).into(foreign)))
          .withMessageContaining("holds something other than");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> bench.rollups(LATER).run(ISLAND_DAYS.from(source).into(foreign)))
          .withMessageContaining("holds something other than");
    }
  }

  @EngineTest
  void aRollupWaitsAMinuteByDefault(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = bench.engine.load(TICK, List.of());
    var rollup = ISLAND_HOURS.from(source).into(bench.name());
    bench.rollups(NOON).run(rollup);
    bench.engine.add(source, List.of(new Tick("1", "a", 1, NOON.minusSeconds(1))));
    bench.rollups(NOON.plusSeconds(60)).run(rollup);
    assertThat(bench.rollups(LATER).search(rollup.search()).count()).isOne();
  }

  @EngineTest
  void aSearchUnderAnotherDefinitionIsRefusedWithoutItsCheckpoint(Engine engine) {
    Bench bench = new Bench(engine);
    var rollup = ISLAND_DAYS.from(bench.engine.load(TICK, TWO)).into(bench.name());
    bench.rollups(LATER).run(rollup);
    RollupRunner reader = bench.rollups(LATER).checkpointIndex(bench.name());
    assertThat(reader.search(rollup.search()).count()).isEqualTo(2);
    assertThat(reader.search(rollup.search().where(ISLAND_DAYS.time.gte(LATER))).count()).isZero();
    assertThatIllegalStateException()
        .isThrownBy(() -> reader.search(ISLAND_DAYS.into(rollup.indexName()).search()))
        .withMessageContaining("only under another definition");
  }
}
