package dev.searchwright.it.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A document counts once in a group, however many of its values fall into it. */
class ListGroupsTest {
  /** The clocks go back in Berlin at 01:00. */
  private static final Instant MIDNIGHT = Instant.parse("2026-10-25T00:00:00Z");

  @Document(index = "series", name = "Series")
  record Series(
      List<Double> levels,
      List<Long> codes,
      List<Float> rates,
      List<Boolean> flags,
      List<Instant> times,
      int weight) {}

  @Pivot(source = Series.class, index = "bands", name = "Band")
  record Band(
      @GroupBy(value = "levels", interval = 10, missingBucket = true) Double from,
      @Aggregate(Metric.COUNT) long documents,
      @Aggregate(value = Metric.SUM, of = "weight") long weight) {}

  @Pivot(source = Series.class, index = "codes", name = "Code")
  record Code(
      @GroupBy("codes") long code,
      @GroupBy("rates") float rate,
      @GroupBy("flags") boolean flag,
      @Aggregate(value = Metric.SUM, of = "weight") long weight) {}

  @Pivot(source = Series.class, index = "days", name = "Day")
  record Day(
      @GroupBy(value = "times", calendarInterval = "day", timeZone = "Europe/Berlin") Instant start,
      @Aggregate(value = Metric.SUM, of = "weight") long weight) {}

  @Pivot(source = Series.class, index = "hours", name = "Hour")
  record Hour(
      @GroupBy(value = "times", fixedInterval = "1h", timeZone = "Europe/Berlin") Instant start,
      @Aggregate(value = Metric.SUM, of = "weight") long weight) {}

  @Pivot(source = Series.class, index = "periods", name = "Period")
  record Period(
      @GroupBy(value = "times", calendarInterval = "quarter") LocalDate quarter,
      @GroupBy(value = "times", calendarInterval = "week") LocalDate week,
      @Aggregate(value = Metric.SUM, of = "weight") long weight) {}

  private record Loaded(Index<Series> index) {}

  private static Instant minute(int n) {
    return MIDNIGHT.plusSeconds(60L * n);
  }

  private static <R> List<R> rows(Engine engine, PivotDefinition<Series, R> pivot) {
    Loaded loaded =
        engine.once(
            Loaded.class,
            () ->
                new Loaded(
                    engine.load(
                        SeriesFields.SERIES,
                        List.of(
                            new Series(
                                List.of(1.0, 2.0, -0.5, 15.0),
                                List.of(9_007_199_254_740_993L, 9_007_199_254_740_993L),
                                List.of(0.1f, 0.1f),
                                List.of(true, true, false),
                                List.of(minute(10), minute(20), minute(70), minute(24 * 60)),
                                3),
                            new Series(
                                List.of(), List.of(), List.of(), List.of(), List.of(), 4)))));
    return new PivotRunner(engine.client()).rows(pivot.from(loaded.index)).toList();
  }

  @EngineTest
  void intervalsOfNumbers(Engine engine) {
    assertThat(rows(engine, BandPivot.PIVOT))
        .containsExactly(
            new Band(null, 1, 4), new Band(-10.0, 1, 3), new Band(0.0, 1, 3), new Band(10.0, 1, 3));
  }

  @EngineTest
  void repeatedValues(Engine engine) {
    assertThat(rows(engine, CodePivot.PIVOT))
        .containsExactly(
            new Code(9_007_199_254_740_993L, 0.1f, false, 3),
            new Code(9_007_199_254_740_993L, 0.1f, true, 3));
  }

  @EngineTest
  void aDayOf25Hours(Engine engine) {
    assertThat(rows(engine, DayPivot.PIVOT))
        .containsExactly(new Day(minute(-120), 3), new Day(minute(23 * 60), 3));
  }

  @EngineTest
  void anHourThatIsRepeated(Engine engine) {
    assertThat(rows(engine, HourPivot.PIVOT))
        .containsExactly(
            new Hour(minute(0), 3), new Hour(minute(60), 3), new Hour(minute(24 * 60), 3));
  }

  @EngineTest
  void quartersAndWeeks(Engine engine) {
    LocalDate october = LocalDate.of(2026, 10, 1);
    assertThat(rows(engine, PeriodPivot.PIVOT))
        .containsExactly(
            new Period(october, october.withDayOfMonth(19), 3),
            new Period(october, october.withDayOfMonth(26), 3));
  }
}
