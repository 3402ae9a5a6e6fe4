package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.ReadingFields.READING;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.fixtures.summaries.TickFields.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.DateHistogramAggregation;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;
import dev.searchwright.fixtures.summaries.Climate;
import dev.searchwright.fixtures.summaries.Reading;
import dev.searchwright.fixtures.summaries.Sensor;
import dev.searchwright.fixtures.summaries.Tick;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.RollupDefinition;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Rolled-up data against the raw readings. */
class RollupTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** The clocks go back in Berlin on the 25th. */
  static final Instant FIRST = Instant.parse("2026-10-15T00:00:00Z");

  static final Instant MUCH_LATER = FIRST.plus(Duration.ofDays(60));

  private record Rolled(
      Index<Reading> raw,
      RollupDefinition<Reading, Sensor> sensor,
      RollupDefinition<Reading, Climate> climate) {}

  static List<Reading> readings(int count, Instant from, Duration span) {
    Random random = new Random(count);
    return Stream.generate(
            () ->
                new Reading(
                    from.plusMillis(random.nextLong(span.toMillis())),
                    random.nextInt(40) - 10,
                    random.nextInt(4) == 0 ? null : 4 + random.nextDouble(),
                    random.nextInt(10) == 0 ? null : "node" + random.nextInt(3)))
        .limit(count)
        .toList();
  }

  /** Both jobs write to one index. */
  private static Rolled rolled(Bench bench) {
    return bench.engine.once(
        Rolled.class,
        () -> {
          Index<Reading> raw =
              bench.engine.load(READING, readings(3000, FIRST, Duration.ofDays(20)));
          String index = bench.name();
          Rolled rolled =
              new Rolled(raw, SENSOR.from(raw).into(index), CLIMATE.from(raw).into(index));
          bench.rollups(MUCH_LATER).run(rolled.sensor);
          bench.rollups(MUCH_LATER).run(rolled.climate);
          return rolled;
        });
  }

  @EngineTest
  void theSensorCaseGivesTheSameCountsAndValues(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    RollupRunner runner = bench.rollups(MUCH_LATER);
    var sensor = rolled.sensor;
    var rawMax = READING.temperature.max();
    var rawAvg = READING.voltage.avg();
    var rawNodes = READING.node.terms().with(rawMax, rawAvg);
    var rawWeeks = READING.timestamp.dateHistogram(Duration.ofDays(7)).with(rawNodes);
    var expected = bench.client.search(rolled.raw.search().aggregate(rawWeeks)).get(rawWeeks);

    var hottest = SENSOR.temperature.max();
    var voltage = SENSOR.voltage.avg();
    var nodes = SENSOR.node.terms().with(hottest, voltage);
    var weeks = SENSOR.timestamp.dateHistogram(Duration.ofDays(7)).with(nodes);
    Bucket<Sensor> result = runner.search(sensor.search().aggregate(weeks));

    assertThat(result.count()).isEqualTo(3000);
    assertThat(result.get(weeks).counts()).hasSize(3).containsExactlyEntriesOf(expected.counts());
    for (var week : result.get(weeks).buckets()) {
      var rawWeek = expected.bucket(week.key()).orElseThrow().get(rawNodes);
      assertThat(week.get(nodes).counts()).hasSize(3).containsExactlyEntriesOf(rawWeek.counts());
      for (var node : week.get(nodes).buckets()) {
        var rawNode = rawWeek.bucket(node.key()).orElseThrow();
        assertThat(node.get(hottest)).isEqualTo(rawNode.get(rawMax));
        assertThat(node.get(voltage).orElseThrow())
            .isCloseTo(rawNode.get(rawAvg).orElseThrow(), within(1e-12));
      }
    }
  }

  @EngineTest
  void queriesOnGroupsMatchTheSameDocuments(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    Instant from = FIRST.plus(Duration.ofHours(30));
    Instant until = FIRST.plus(Duration.ofDays(9));
    Map<Query<Sensor>, Query<Reading>> queries =
        Map.of(
            SENSOR.node.eq("node1"), READING.node.eq("node1"),
            SENSOR.node.in("node0", "node2").negate(), READING.node.in("node0", "node2").negate(),
            SENSOR.node.missing().or(SENSOR.node.gt("node1")),
                READING.node.missing().or(READING.node.gt("node1")),
            SENSOR.timestamp.gte(from).and(SENSOR.timestamp.lt(until)),
                READING.timestamp.gte(from).and(READING.timestamp.lt(until)),
            SENSOR.node.eq("none"), READING.node.eq("none"));

    queries.forEach(
        (query, rawQuery) -> {
          var filter = Aggregations.filter(query);
          var raw =
              bench.client.search(
                  rolled
                      .raw
                      .search()
                      .where(rawQuery)
                      .aggregate(READING.temperature.sum(), READING.temperature.min()));
          var result =
              bench
                  .rollups(FIRST)
                  .search(
                      rolled
                          .sensor
                          .search()
                          .where(query)
                          .aggregate(SENSOR.temperature.sum(), SENSOR.temperature.min(), filter));
          assertThat(result.count())
              .as("%s", query)
              .isEqualTo(raw.total().value())
              .isEqualTo(result.get(filter).count());
          assertThat(result.get(SENSOR.temperature.sum()))
              .isEqualTo(raw.get(READING.temperature.sum()));
          assertThat(result.get(SENSOR.temperature.min()))
              .isEqualTo(raw.get(READING.temperature.min()));
        });
  }

  @EngineTest
  void coarserIntervalsInAZoneAgreeAcrossAChangeOfTheClocks(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    var count = CLIMATE.voltage.valueCount();
    var rawCount = READING.voltage.valueCount();
    var histograms =
        new LinkedHashMap<
            DateHistogramAggregation<Climate, Instant>,
            DateHistogramAggregation<Reading, Instant>>();
    for (CalendarInterval unit : EnumSet.range(CalendarInterval.HOUR, CalendarInterval.YEAR)) {
      histograms.put(CLIMATE.timestamp.dateHistogram(unit), READING.timestamp.dateHistogram(unit));
    }
    for (int hours : List.of(2, 5, 36)) {
      histograms.put(
          CLIMATE.timestamp.dateHistogram(Duration.ofHours(hours)),
          READING.timestamp.dateHistogram(Duration.ofHours(hours)));
    }

    histograms.forEach(
        (plain, rawPlain) -> {
          var histogram = plain.with(count);
          var rawHistogram = rawPlain.timeZone(BERLIN).with(rawCount);
          assertThat(
                  bench
                      .rollups(FIRST)
                      .search(rolled.climate.search().aggregate(histogram))
                      .get(histogram)
                      .buckets())
              .map(bucket -> List.of(bucket.key(), bucket.count(), bucket.get(count)))
              .containsExactlyElementsOf(
                  bench
                      .client
                      .search(rolled.raw.search().aggregate(rawHistogram))
                      .get(rawHistogram)
                      .buckets()
                      .stream()
                      .map(bucket -> List.of(bucket.key(), bucket.count(), bucket.get(rawCount)))
                      .toList());
        });
  }

  @EngineTest
  void histogramsOrdersAndPipelinesAgree(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    var mean = CLIMATE.temperature.avg();
    var rawMean = READING.temperature.avg();
    var bands = CLIMATE.temperature.histogram(10).with(mean).orderBy(mean.desc());
    var rawBands = READING.temperature.histogram(10).with(rawMean).orderBy(rawMean.desc());

    var result =
        bench
            .rollups(FIRST)
            .search(
                rolled
                    .climate
                    .search()
                    .where(CLIMATE.temperature.gte(-5))
                    .aggregate(bands, bands.avgBucket(mean)));
    var raw =
        bench.client.search(
            rolled
                .raw
                .search()
                .where(READING.temperature.gte(-5))
                .aggregate(rawBands, rawBands.avgBucket(rawMean)));

    assertThat(result.get(bands).counts())
        .hasSize(4)
        .containsExactlyEntriesOf(raw.get(rawBands).counts());
    assertThat(result.get(bands.avgBucket(mean)).orElseThrow())
        .isCloseTo(raw.get(rawBands.avgBucket(rawMean)).orElseThrow(), within(1e-12));
  }

  @EngineTest
  void aBoostingMatchesAsItsFirstQueryDoes(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    var boosting = Queries.boosting(SENSOR.node.in("node0", "node1"), SENSOR.node.eq("node1"), 0.5);
    assertThat(bench.rollups(FIRST).search(rolled.sensor.search().where(boosting)).count())
        .isEqualTo(
            bench.client.count(rolled.raw.search().where(READING.node.in("node0", "node1"))));
  }

  @EngineTest
  void rawQueriesOnWhatIsStoredAreAnswered(Engine engine) {
    Bench bench = new Bench(engine);
    Rolled rolled = rolled(bench);
    String query =
        "{\"bool\":{\"filter\":{\"exists\":{\"field\":\"node\"}},\"must_not\":[{\"term\":{\"node\":{\"value\":\"node1\"}}}]}}";
    assertThat(
            bench.rollups(FIRST).search(rolled.sensor.search().where(Queries.raw(query))).count())
        .isPositive()
        .isEqualTo(bench.client.count(rolled.raw.search().where(Queries.raw(query))));
  }

  /** The zone gave up its changes at midnight in 2019. */
  @Rollup(
      source = Tick.class,
      index = "days",
      name = "Former",
      cron = "0 0 * * * ?",
      time = @TimeGroup(field = "time", calendarInterval = "day", timeZone = "America/Sao_Paulo"))
  interface Former {}

  @EngineTest
  void anIntervalThatAFormerClockChangeCutsIsRefused(Engine engine) {
    Bench bench = new Bench(engine);
    var rollup =
        FormerRollup.FORMER
            .from(
                engine.load(
                    TICK, List.of(new Tick("1", "a", 1, Instant.parse("2018-02-17T12:00:00Z")))))
            .into(bench.name());
    bench.rollups(FIRST).run(rollup);
    var search =
        rollup.search().aggregate(FormerRollup.FORMER.time.dateHistogram(Duration.ofHours(24)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bench.rollups(FIRST).search(search))
        .withMessageContaining("clock changes");
  }
}
