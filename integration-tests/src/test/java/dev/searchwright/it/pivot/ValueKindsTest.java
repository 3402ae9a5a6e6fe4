package dev.searchwright.it.pivot;

import static dev.searchwright.it.pivot.ValueKindsTestEventFields.EVENT;
import static dev.searchwright.it.pivot.ValueKindsTestHourlyRollup.HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Metrics;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Index;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sources whose values the engines print in forms of their own. */
class ValueKindsTest {
  private static final Instant AT = Instant.parse("2026-05-05T10:20:30.123456789Z");
  private static final LocalDateTime LOGGED = LocalDateTime.parse("2026-05-05T10:20:30");
  private static final Instant NEXT_DAY = AT.plus(Duration.ofDays(1));
  private static final long BIG = 9_007_199_254_740_993L;

  @Document(index = "events")
  record Event(
      @DateTime(nanos = true) Instant at,
      @DateTime(format = "dd.MM.yyyy HH:mm:ss") LocalDateTime logged,
      @Ip String address,
      @Keyword(normalizer = "lowercase") String code,
      long serial,
      boolean urgent,
      float weight,
      Place place) {}

  record Place(@JsonProperty("country_code") @Nullable String country) {}

  @Pivot(source = Event.class, index = "totals", sync = "at")
  record Totals(
      @GroupBy(value = "logged", calendarInterval = "month", missingBucket = true) YearMonth month,
      @GroupBy(value = "at", fixedInterval = "1h") Instant hour,
      @GroupBy("address") String address,
      @GroupBy("serial") long serial,
      @GroupBy(value = "place.country", missingBucket = true) Optional<String> country,
      @JsonProperty("first_logged") @Aggregate(value = Metric.MIN, of = "logged")
          LocalDateTime first,
      @Aggregate(value = Metric.MAX, of = "weight") double heaviest,
      @Aggregate(Metric.COUNT) long events) {}

  @Rollup(
      source = Event.class,
      index = "hourly",
      cron = "0 0 * * * ?",
      time = @TimeGroup(field = "at", fixedInterval = "1h"),
      terms = {"address", "code", "serial", "urgent", "weight", "place.country"},
      metrics =
          @Metrics(
              field = "logged",
              value = {Metric.MAX, Metric.VALUE_COUNT}))
  interface Hourly {}

  @Rollup(
      source = Event.class,
      index = "daily",
      cron = "0 0 * * * ?",
      time = @TimeGroup(field = "logged", calendarInterval = "day"))
  interface Daily {}

  @Pivot(source = Event.class, index = "weights")
  record Weights(
      @GroupBy("weight") float weight,
      @GroupBy("code") String code,
      @GroupBy("address") String address) {}

  @Document(index = "sales")
  record Sale(@Numeric(value = NumberType.SCALED_FLOAT, scalingFactor = 100) double price) {}

  @Pivot(source = Sale.class, index = "prices")
  record Prices(
      @GroupBy("price") double price,
      @Aggregate(value = Metric.MAX, of = "price") double highest) {}

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks scaled_float")
  void aScaledFloatComesBackAsItWasWritten(Engine engine) {
    Index<Sale> sales = engine.load(ValueKindsTestSaleFields.SALE, List.of(new Sale(0.35)));

    assertThat(new PivotRunner(engine.client()).rows(ValueKindsTestPricesPivot.PIVOT.from(sales)))
        .containsExactly(new Prices(0.35, 0.35));
  }

  private static Event event(Instant at) {
    return new Event(at, LOGGED, "10.0.0.1", "AbC", BIG, true, 0.1f, new Place("de"));
  }

  @EngineTest
  void aPivotKeepsThemAndFollowsThem(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Event> events = bench.engine.load(EVENT, List.of(event(AT)));
    var pivot = ValueKindsTestTotalsPivot.PIVOT.from(events).into(bench.name());

    bench.pivots(AT.plusSeconds(61)).sync(pivot);
    bench.engine.add(events, List.of(event(AT.plusSeconds(120))));
    bench.pivots(AT.plusSeconds(300)).sync(pivot);

    assertThat(bench.stored(pivot))
        .containsExactly(
            new Totals(
                YearMonth.of(2026, 5),
                AT.truncatedTo(ChronoUnit.HOURS),
                "10.0.0.1",
                BIG,
                Optional.of("de"),
                LOGGED,
                0.1,
                2));
  }

  @EngineTest
  void keysThatLookAlikeGetRowsOfTheirOwn(Engine engine) {
    Bench bench = new Bench(engine);
    List<Weights> rows =
        List.of(
            new Weights(0f, "a", "1.1.1.1"),
            new Weights(-0f, "a", "1.1.1.1"),
            new Weights(1f, "1a", "1.1.1.1"),
            new Weights(1f, "a", "1.1.1.11"),
            new Weights(1f, "", "1.1.1.1"),
            new Weights(1f, "null", "1.1.1.1"));
    List<Event> events =
        rows.stream()
            .map(
                row ->
                    new Event(
                        AT, LOGGED, row.address, row.code, 1, true, row.weight, new Place(null)))
            .toList();
    var pivot =
        ValueKindsTestWeightsPivot.PIVOT.from(bench.engine.load(EVENT, events)).into(bench.name());

    new PivotRunner(bench.client).run(pivot);

    assertThat(bench.stored(pivot)).containsExactlyInAnyOrderElementsOf(rows);
  }

  @EngineTest
  void aRollupKeepsThem(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Event> events = bench.engine.load(EVENT, List.of(event(AT), event(AT)));
    var hourly = HOURLY.from(events).into(bench.name());
    var daily = ValueKindsTestDailyRollup.DAILY;
    var days = daily.logged.dateHistogram(CalendarInterval.DAY);
    var hours = HOURLY.at.dateHistogram(CalendarInterval.HOUR);
    RollupRunner runner = bench.rollups(NEXT_DAY);
    runner.run(hourly);
    runner.run(daily.from(events).into(hourly.indexName()));

    var result =
        runner.search(
            hourly
                .search()
                .where(
                    HOURLY
                        .code
                        .eq("ABC")
                        .and(HOURLY.urgent.eq(true))
                        .and(HOURLY.address.eq("10.0.0.1"))
                        .and(HOURLY.placeCountry.eq("de")))
                .aggregate(
                    hours,
                    HOURLY.serial.terms(),
                    HOURLY.weight.terms(),
                    HOURLY.logged.max(),
                    HOURLY.logged.valueCount()));

    assertThat(result.get(hours).counts()).isEqualTo(Map.of(AT.truncatedTo(ChronoUnit.HOURS), 2L));
    assertThat(result.get(HOURLY.serial.terms()).counts()).isEqualTo(Map.of(BIG, 2L));
    assertThat(result.get(HOURLY.weight.terms()).counts()).isEqualTo(Map.of(0.1f, 2L));
    assertThat(result.get(HOURLY.logged.max())).contains(LOGGED);
    assertThat(result.get(HOURLY.logged.valueCount())).isEqualTo(2);
    assertThat(
            runner
                .search(daily.from(events).into(hourly.indexName()).search().aggregate(days))
                .get(days)
                .counts())
        .isEqualTo(Map.of(LOGGED.truncatedTo(ChronoUnit.DAYS), 2L));
  }
}
