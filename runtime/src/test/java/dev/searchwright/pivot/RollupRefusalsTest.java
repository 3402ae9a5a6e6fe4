package dev.searchwright.pivot;

import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.IslandDaysRollup.ISLAND_DAYS;
import static dev.searchwright.fixtures.summaries.IslandHoursRollup.ISLAND_HOURS;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.aggregation.DateHistogramAggregation;
import dev.searchwright.fixtures.summaries.Sensor;
import dev.searchwright.query.Queries;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a rollup cannot answer exactly is refused before any request. */
class RollupRefusalsTest {
  private static final DateHistogramAggregation<Sensor, Instant> DAYS =
      SENSOR.timestamp.dateHistogram(CalendarInterval.DAY);

  private static Arguments refused(String says, ThrowingCallable build) {
    return arguments(says, build);
  }

  static Stream<Arguments> unanswerable() {
    return Stream.of(
        refused("interval 30m", () -> SENSOR.timestamp.dateHistogram(Duration.ofMinutes(30))),
        refused("interval 90m", () -> SENSOR.timestamp.dateHistogram(Duration.ofMinutes(90))),
        refused("interval minute", () -> SENSOR.timestamp.dateHistogram(CalendarInterval.MINUTE)),
        refused(
            "time zone Europe/Berlin",
            () ->
                SENSOR
                    .search()
                    .aggregate(
                        SENSOR.node.terms().with(DAYS.timeZone(ZoneId.of("Europe/Berlin"))))),
        refused(
            "time zone Z",
            () ->
                CLIMATE
                    .search()
                    .aggregate(
                        CLIMATE
                            .timestamp
                            .dateHistogram(CalendarInterval.DAY)
                            .timeZone(ZoneOffset.UTC))),
        refused(
            "that offset", () -> SENSOR.search().aggregate(DAYS.offset(Duration.ofMinutes(10)))),
        refused("interval 7.0", () -> CLIMATE.temperature.histogram(7)),
        refused(
            "clock changes of America/Havana",
            () -> ISLAND_DAYS.time.dateHistogram(Duration.ofHours(24))),
        refused(
            "clock changes of Australia/Lord_Howe",
            () -> ISLAND_HOURS.time.dateHistogram(CalendarInterval.DAY)),
        refused("missing()", () -> SENSOR.search().aggregate(SENSOR.temperature.sum().missing(1))),
        refused(
            "not one of its groups",
            () -> SENSOR.search().where(Queries.raw("{\"term\":{\"voltage\":{\"value\":1}}}"))),
        refused(
            "a match query",
            () ->
                SENSOR
                    .search()
                    .where(Queries.raw("{\"bool\":{\"must\":[{\"match\":{\"node\":\"a\"}}]}}"))),
        refused(
            "cannot have a cumulative_sum",
            () ->
                SENSOR
                    .search()
                    .withLiveSource()
                    .aggregate(DAYS.with(SENSOR.temperature.sum().cumulativeSum()))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unanswerable")
  void isRefused(String says, ThrowingCallable build) {
    assertThatIllegalArgumentException().isThrownBy(build).withMessageContaining(says);
  }

  @Test
  void anOffsetOfWholeIntervalsIsTaken() {
    assertThat(SENSOR.search().aggregate(DAYS.offset(Duration.ofHours(-6))).toString())
        .contains("offset");
  }

  @Test
  void monthsSurviveAClockChangeAtMidnight() {
    assertThat(ISLAND_DAYS.time.dateHistogram(CalendarInterval.MONTH).toString()).contains("month");
  }
}
