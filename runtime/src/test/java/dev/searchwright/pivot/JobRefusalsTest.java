package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;
import dev.searchwright.fixtures.summaries.BasketsPivot;
import dev.searchwright.fixtures.summaries.DailyVisitsPivot;
import dev.searchwright.fixtures.summaries.LastPurchasesPivot;
import dev.searchwright.fixtures.summaries.RegularsPivot;
import dev.searchwright.fixtures.summaries.SizesPivot;
import dev.searchwright.fixtures.summaries.TagVisitsPivot;
import dev.searchwright.fixtures.summaries.ZonedPivot;
import dev.searchwright.query.Query;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A job that an engine would refuse, or get wrong, is not written. */
class JobRefusalsTest {
  @Document(index = "pings", name = "Ping")
  record Ping(
      Instant at,
      @DateTime(nanos = true) Instant exact,
      boolean lost,
      @Ip String host,
      List<Integer> hops) {}

  @Pivot(source = Ping.class, index = "p", name = "Months", sync = "at")
  record Months(@GroupBy(value = "at", calendarInterval = "month") Instant start) {}

  @Pivot(source = Ping.class, index = "p", name = "LocalDays", sync = "at")
  record LocalDays(
      @GroupBy(value = "at", calendarInterval = "day", timeZone = "Europe/Berlin") Instant start) {}

  @Pivot(source = Ping.class, index = "p", name = "Even", sync = "at")
  record Even(
      @GroupBy(value = "at", calendarInterval = "week") Instant week,
      @GroupBy(value = "at", calendarInterval = "hour", timeZone = "Europe/Berlin") Instant hour) {}

  @Pivot(source = Ping.class, index = "p", name = "Nanos")
  record Nanos(@GroupBy(value = "exact", fixedInterval = "1h") Instant start) {}

  @Pivot(source = Ping.class, index = "p", name = "Hops")
  record Hops(@GroupBy(value = "hops", interval = 5) long from) {}

  @Pivot(source = Ping.class, index = "p", name = "Losses")
  record Losses(
      @GroupBy("host") String host,
      @Aggregate(value = Metric.MAX, of = "at", where = "lost") Instant last) {
    static Query<Ping> lost() {
      return PingFields.PING.lost.eq(true);
    }
  }

  @Pivot(source = Ping.class, index = "p", name = "Thorough", sync = "at", fullPass = "1h")
  record Thorough(@GroupBy("host") String host, @Aggregate(Metric.COUNT) long pings) {}

  @Rollup(
      source = Ping.class,
      index = "r",
      name = "Flags",
      cron = "0 0 * * * ?",
      timeout = "1s",
      time = @TimeGroup(field = "at", fixedInterval = "1h"),
      terms = "lost")
  interface Flags {}

  @Rollup(
      source = Ping.class,
      index = "r",
      name = "Hosts",
      cron = "0 0 * * * ?",
      time = @TimeGroup(field = "at", fixedInterval = "1h"),
      terms = "host")
  interface Hosts {}

  static Stream<Arguments> inexpressible() {
    return Stream.of(
        arguments("the percentile mostPages", ELASTICSEARCH, DailyVisitsPivot.PIVOT),
        arguments("documentsPerSecond", ELASTICSEARCH, SENSOR.documentsPerSecond(5)),
        arguments("a pivot without an @Aggregate", ELASTICSEARCH, MonthsPivot.PIVOT),
        arguments("the condition of last", ELASTICSEARCH, LossesPivot.PIVOT),
        arguments("a fullPass", ELASTICSEARCH, ThoroughPivot.PIVOT),
        arguments("a group of the boolean field lost", ELASTICSEARCH, FlagsRollup.FLAGS),
        arguments("a group of the ip field host", ELASTICSEARCH, HostsRollup.HOSTS),
        arguments("documentsPerSecond", OPENSEARCH, PIVOT.documentsPerSecond(5)),
        arguments("a pageSize above 10000", OPENSEARCH, PIVOT.pageSize(10_001)),
        arguments("a pageSize above 1000", OPENSEARCH, TagVisitsPivot.PIVOT.pageSize(1001)),
        arguments("a delay", OPENSEARCH, ZonedPivot.PIVOT),
        arguments(
            "the continuous group start, as it recalculates each month",
            OPENSEARCH,
            MonthsPivot.PIVOT),
        arguments(
            "the continuous group start, as it recalculates each day",
            OPENSEARCH,
            LocalDaysPivot.PIVOT),
        arguments("the intervals start of a date_nanos field", OPENSEARCH, NanosPivot.PIVOT),
        arguments("the group from of a list", OPENSEARCH, HopsPivot.PIVOT),
        arguments("the latest documents", OPENSEARCH, LastPurchasesPivot.PIVOT),
        arguments("a retention", OPENSEARCH, RegularsPivot.PIVOT),
        arguments("the script of size", OPENSEARCH, SizesPivot.PIVOT),
        arguments("the condition of largeOnes", OPENSEARCH, BasketsPivot.PIVOT),
        arguments("a timeout", OPENSEARCH, FlagsRollup.FLAGS),
        arguments("the cron \"*/30 * * * * ?\"", OPENSEARCH, SENSOR));
  }

  @ParameterizedTest(name = "{1}: {0}")
  @MethodSource("inexpressible")
  void isRefused(String what, Dialect dialect, SummaryDefinition<?, ?> job) {
    assertThatThrownBy(() -> job.toJson(dialect))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("cannot express " + what)
        .hasMessageContaining("Runner");
  }

  @Test
  void continuousIntervalsOfOneLengthAreTaken() {
    assertThat(EvenPivot.PIVOT.toJson(OPENSEARCH)).contains("\"continuous\":true", "\"week\"");
  }
}
