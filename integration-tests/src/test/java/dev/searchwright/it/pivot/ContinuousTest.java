package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.summaries.DailyVisits;
import dev.searchwright.fixtures.summaries.DailyVisitsPivot;
import dev.searchwright.fixtures.summaries.TagVisits;
import dev.searchwright.fixtures.summaries.TagVisitsPivot;
import dev.searchwright.fixtures.summaries.Tick;
import dev.searchwright.fixtures.summaries.TickCounts;
import dev.searchwright.fixtures.summaries.TickCountsPivot;
import dev.searchwright.fixtures.summaries.TickFields;
import dev.searchwright.fixtures.summaries.Visit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Continuous mode, on a clock that the test moves. */
class ContinuousTest {
  private static final Instant START = Instant.parse("2026-04-02T12:00:00Z");

  private static Instant hour(int n) {
    return START.plus(Duration.ofHours(n));
  }

  @EngineTest
  void convergesOnTheBatchResultAndWritesOnlyChangedGroups(Engine engine) {
    Bench bench = new Bench(engine);
    List<Visit> all = new ArrayList<>(Visit.random(0, 150, START));
    Index<Visit> source = bench.engine.load(VISIT, all);
    var daily = DailyVisitsPivot.PIVOT.from(source).into(bench.name()).pageSize(10);
    var tags = TagVisitsPivot.PIVOT.from(source).into(bench.name()).pageSize(20);
    assertThat(bench.pivots(hour(1)).checkpoint(daily)).isEmpty();
    bench.pivots(hour(1)).sync(daily);
    bench.pivots(hour(1)).sync(tags);

    for (int round = 1; round <= 3; round++) {
      List<Visit> added = Visit.random(round, round * round * 2, hour(round));
      all.addAll(added);
      bench.engine.add(source, added);
      PivotRunner runner = bench.pivots(hour(round + 1));

      assertThat(runner.sync(daily).rows()).isEqualTo(DailyVisits.of(added).size());
      assertThat(runner.sync(tags).rows()).isEqualTo(TagVisits.of(added).size());
      assertThat(runner.checkpoint(daily)).contains(hour(round + 1).minusSeconds(10));
    }

    assertThat(bench.pivots(hour(5)).sync(daily).rows()).isZero();
    assertThat(bench.stored(daily))
        .containsExactlyInAnyOrderElementsOf(DailyVisits.of(all))
        .hasSameElementsAs(bench.pivots(START).rows(daily).toList());
    assertThat(bench.stored(tags)).containsExactlyInAnyOrderElementsOf(TagVisits.of(all));
  }

  @EngineTest
  void theOrderOfASetIsNoChangeOfDefinition(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Tick> source = engine.load(TickFields.TICK, List.of(new Tick("1", "a", 1, START)));
    var pivot = TickCountsPivot.PIVOT.from(source).into(bench.name());
    bench.pivots(hour(-1)).sync(pivot.where(TickFields.TICK.kind.in("a", "b")));
    bench.pivots(hour(1)).sync(pivot.where(TickFields.TICK.kind.in("b", "a")));

    assertThat(bench.stored(pivot)).containsExactly(new TickCounts("a", 1));
  }

  @EngineTest
  void waitsForTheDelayAndNeverMovesBack(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Visit> source = bench.engine.load(VISIT, List.of());
    var pivot = DailyVisitsPivot.PIVOT.from(source).into(bench.name());
    bench.pivots(START).sync(pivot);
    bench.engine.add(source, Visit.random(0, 1, START));

    assertThat(bench.pivots(START.plusSeconds(10)).sync(pivot).rows()).isZero();
    assertThat(bench.pivots(hour(-1)).sync(pivot).rows()).isZero();
    assertThat(bench.pivots(START).checkpoint(pivot)).contains(START);
    assertThat(bench.pivots(START.plusMillis(10_001)).sync(pivot).rows()).isOne();
  }

  @EngineTest
  void aRunnerThatIsOvertakenLeavesTheNewerRows(Engine engine) {
    Bench bench = new Bench(engine);
    List<Visit> all = new ArrayList<>(Visit.random(0, 40, START));
    Index<Visit> source = bench.engine.load(VISIT, all);
    var pivot = DailyVisitsPivot.PIVOT.from(source).into(bench.name());
    Relay.overtaken(
        bench.engine,
        Interception.nthWrite(1),
        () -> {
          List<Visit> added = Visit.random(1, 40, hour(2));
          all.addAll(added);
          bench.engine.add(source, added);
          bench.pivots(hour(3)).sync(pivot);
        },
        slow -> bench.pivots(slow, hour(1)).sync(pivot));

    assertThat(bench.pivots(START).checkpoint(pivot)).contains(hour(3).minusSeconds(10));
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(all));
  }

  @EngineTest
  void aChangedDefinitionNeedsAResetWhichLeavesTheDestination(Engine engine) {
    Bench bench = new Bench(engine);
    List<Visit> visits = Visit.random(0, 20, START);
    var pivot = DailyVisitsPivot.PIVOT.from(bench.engine.load(VISIT, visits)).into(bench.name());
    var changed = pivot.where(VISIT.pages.gt(-100));
    PivotRunner runner = bench.pivots(hour(1));
    long rows = runner.sync(pivot).rows();

    assertThat(runner.sync(pivot.pageSize(77)).rows()).isZero();
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.sync(changed))
        .withMessageContaining("has changed")
        .withMessageContaining("reset()");
    assertThat(runner.reset(changed)).isTrue();
    assertThat(runner.reset(changed)).isFalse();
    assertThat(bench.stored(pivot)).hasSize((int) rows);
    assertThat(runner.sync(changed).rows()).isEqualTo(rows);

    bench.client.deleteIndex(pivot.destination());
    runner.sync(changed);
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(visits));
  }

  @EngineTest
  void runsUntilItIsInterrupted(Engine engine) {
    Bench bench = new Bench(engine);
    List<Visit> visits = Visit.random(0, 20, START);
    var pivot = DailyVisitsPivot.PIVOT.from(bench.engine.load(VISIT, visits)).into(bench.name());
    List<String> saves = new ArrayList<>();
    Transport counting =
        request -> {
          Transport.Response reply = Relay.forward(request);
          if (request.method().equals("PUT")
              && request.uri().getPath().contains(pivot.id() + ":")
              && saves.add(request.toString())
              && saves.size() == 2) {
            Thread.currentThread().interrupt();
          }
          return reply;
        };

    try (SearchClient client = bench.through(counting)) {
      bench.pivots(client, hour(1)).runContinuously(pivot);
    }

    assertThat(Thread.interrupted()).isTrue();
    assertThat(saves).hasSize(2);
    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(DailyVisits.of(visits));
  }
}
