package dev.searchwright.it.pivot;

import static dev.searchwright.it.pivot.ProbeFields.PROBE;
import static dev.searchwright.it.pivot.TallyFields.TALLY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** Groups and figures at the ends of what their fields can hold. */
class ExtremeValuesTest {
  private static final Instant START = Instant.parse("2026-05-05T10:00:00Z");

  @Document(index = "probes", name = "Probe")
  record Probe(
      Instant written,
      @DateTime(nanos = true) Instant born,
      @Numeric(NumberType.HALF_FLOAT) float level,
      long serial) {}

  @Pivot(source = Probe.class, index = "weeks", name = "Week", sync = "written")
  record Week(
      @GroupBy(value = "born", calendarInterval = "week") Instant week,
      @GroupBy(value = "level", interval = 10_000) double level,
      @Aggregate(value = Metric.MAX, of = "serial") long last,
      @Aggregate(Metric.COUNT) long probes) {}

  @Document(index = "tallies", name = "Tally")
  record Tally(Instant written, @Numeric(NumberType.UNSIGNED_LONG) long count) {}

  @Pivot(source = Tally.class, index = "tens", name = "Ten", sync = "written")
  record Ten(
      @GroupBy(value = "count", interval = 10) long from, @Aggregate(Metric.COUNT) long tallies) {}

  @EngineTest
  void theFirstWeekTheLastHalfFloatAndTheLargestLong(Engine engine) {
    assertThat(
            syncedTwice(
                engine,
                PROBE,
                WeekPivot.PIVOT,
                written -> new Probe(written, Instant.EPOCH, 59_392, Long.MAX_VALUE)))
        .containsExactly(
            new Week(Instant.parse("1969-12-29T00:00:00Z"), 50_000, Long.MAX_VALUE, 2));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks unsigned_long")
  void theFirstIntervalOfAnUnsignedLong(Engine engine) {
    assertThat(syncedTwice(engine, TALLY, TenPivot.PIVOT, written -> new Tally(written, 3)))
        .containsExactly(new Ten(0, 2));
  }

  /** The second step asks only for the changed group, by bounds that the field must accept. */
  private static <S, R> List<R> syncedTwice(
      Engine engine,
      Index<S> type,
      PivotDefinition<S, R> definition,
      Function<Instant, S> document) {
    Bench bench = new Bench(engine);
    Index<S> source = engine.load(type, List.of(document.apply(START)));
    PivotDefinition<S, R> pivot = definition.from(source).into(bench.name());
    bench.pivots(START.plusSeconds(100)).sync(pivot);
    engine.add(source, List.of(document.apply(START.plusSeconds(200))));
    bench.pivots(START.plusSeconds(300)).sync(pivot);
    return bench.stored(pivot);
  }
}
