package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.ReadingFields.READING;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.fixtures.summaries.Climate;
import dev.searchwright.fixtures.summaries.Reading;
import dev.searchwright.fixtures.summaries.Sensor;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.RollupDefinition;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.pivot.RollupSearch;
import dev.searchwright.search.Index;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A rollup with its live source gives what a rollup of all the source does. */
class LiveSearchTest {
  private static final Instant FIRST = Instant.parse("2026-10-22T00:00:00Z");

  /**
   * Half of the readings are rolled up and gone from the source. Three days without any lie between
   * the halves.
   */
  private record Halves(
      RollupDefinition<Reading, Sensor> sensor,
      RollupDefinition<Reading, Sensor> wholeSensor,
      RollupDefinition<Reading, Climate> climate,
      RollupDefinition<Reading, Climate> wholeClimate) {
    static Halves of(Bench bench) {
      List<Reading> early = RollupTest.readings(120, FIRST, Duration.ofDays(2));
      List<Reading> late =
          RollupTest.readings(90, FIRST.plus(Duration.ofDays(5)), Duration.ofDays(2));
      Index<Reading> source = READING.index(bench.name());
      Index<Reading> whole =
          bench.engine.load(READING, Stream.concat(early.stream(), late.stream()).toList());
      String index = bench.name();
      Halves halves =
          new Halves(
              SENSOR.from(source).into(index),
              SENSOR.from(whole).into(index).named("whole-sensor"),
              CLIMATE.from(source).into(index),
              CLIMATE.from(whole).into(index).named("whole-climate"));
      bench.client.switchAlias(source, whole);
      bench.rollups(FIRST.plus(Duration.ofDays(10))).run(halves.sensor);
      bench.rollups(FIRST.plus(Duration.ofDays(3))).run(halves.climate);
      bench.rollups(FIRST.plus(Duration.ofDays(99))).run(halves.wholeSensor);
      bench.rollups(FIRST.plus(Duration.ofDays(99))).run(halves.wholeClimate);
      bench.client.switchAlias(source, bench.engine.load(READING, late));
      return halves;
    }
  }

  private Bench bench;
  private Halves halves;

  @BeforeEach
  void rollUp(Engine engine) {
    bench = new Bench(engine);
    halves = engine.once(Halves.class, () -> Halves.of(bench));
  }

  /**
   * A result shows all its buckets and figures. The last digits of a mean depend on the order of
   * adding.
   */
  private <R> void assertSame(RollupSearch<R> half, RollupSearch<R> whole) {
    RollupRunner runner = bench.rollups(FIRST);
    assertThat(rounded(runner.search(half.withLiveSource())))
        .isEqualTo(rounded(runner.search(whole)))
        .isNotEqualTo(rounded(runner.search(half)));
  }

  private static String rounded(Bucket<?> result) {
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(result.toString())
        .replaceAll(
            number -> String.format(Locale.ROOT, "%.7f", Double.parseDouble(number.group())));
  }

  private void assertSameOnSensor(Aggregation<Sensor, ?> aggregation) {
    assertSame(
        halves.sensor.search().aggregate(aggregation),
        halves.wholeSensor.search().aggregate(aggregation));
  }

  private void assertSameOnClimate(Aggregation<Climate, ?> aggregation) {
    assertSame(
        halves.climate.search().aggregate(aggregation),
        halves.wholeClimate.search().aggregate(aggregation));
  }

  @EngineTest
  void nothingIsCountedTwice() {
    RollupRunner runner = bench.rollups(FIRST);
    var sensor = halves.sensor;
    long readings = runner.search(sensor.search().withLiveSource()).count();
    assertThat(readings).isEqualTo(210);
  }

  @EngineTest
  void eachMetricUnderACondition() {
    UnaryOperator<RollupSearch<Sensor>> ask =
        search ->
            search
                .where(SENSOR.node.eq("node1").negate())
                .aggregate(
                    SENSOR.temperature.min(),
                    SENSOR.temperature.max(),
                    SENSOR.temperature.sum(),
                    SENSOR.voltage.avg());
    assertSame(ask.apply(halves.sensor.search()), ask.apply(halves.wholeSensor.search()));
  }

  @EngineTest
  void theMostFrequentTerms() {
    assertSameOnSensor(SENSOR.node.terms().size(2).missing("none"));
  }

  @EngineTest
  void termsByAMean() {
    assertSameOnSensor(
        SENSOR
            .node
            .terms()
            .with(SENSOR.voltage.avg())
            .orderBy(SENSOR.voltage.avg().desc())
            .size(2));
  }

  @EngineTest
  void bucketsWithoutTheFigureComeLast() {
    var mean = SENSOR.voltage.avg();
    assertSameOnSensor(
        SENSOR.timestamp.dateHistogram(Duration.ofDays(1)).with(mean).orderBy(mean.desc()));
  }

  @EngineTest
  void termsWithALeastCountThatNeitherHalfReaches() {
    assertSameOnSensor(SENSOR.node.terms().minDocCount(55).orderBy(BucketOrder.keyDesc()));
  }

  @EngineTest
  void daysAcrossTheGapAndAChangeOfTheClocks() {
    assertSameOnClimate(
        CLIMATE
            .timestamp
            .dateHistogram(CalendarInterval.DAY)
            .with(
                CLIMATE.voltage.valueCount(),
                CLIMATE.voltage.min(),
                CLIMATE.temperature.histogram(20).extendedBounds(0, 50)));
  }

  @EngineTest
  void daysWithAnOffsetUnderTerms() {
    assertSameOnSensor(
        SENSOR
            .node
            .terms()
            .with(SENSOR.timestamp.dateHistogram(Duration.ofDays(1)).offset(Duration.ofHours(-6))));
  }

  @EngineTest
  void aBucketThatHasBothHalves() {
    assertSameOnClimate(
        CLIMATE.timestamp.dateHistogram(CalendarInterval.MONTH).with(CLIMATE.temperature.avg()));
  }

  @EngineTest
  void filtersUnderDays() {
    assertSameOnSensor(
        SENSOR
            .timestamp
            .dateHistogram(Duration.ofDays(1))
            .with(
                Aggregations.filters(Map.of("one", SENSOR.node.eq("node1")))
                    .otherBucket("rest")
                    .with(SENSOR.temperature.max()),
                Aggregations.filter(SENSOR.node.missing())));
  }

  @EngineTest
  void beforeTheFirstRunTheSourceAnswersAlone() {
    assertThat(
            bench
                .rollups(FIRST)
                .search(halves.sensor.into(bench.name()).search().withLiveSource())
                .count())
        .isEqualTo(90);
  }
}
