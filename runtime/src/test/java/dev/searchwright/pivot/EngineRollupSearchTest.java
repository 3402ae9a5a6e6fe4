package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.fixtures.summaries.Climate;
import dev.searchwright.fixtures.summaries.Sensor;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is sent to Elasticsearch's {@code _rollup_search}, on a mock transport. */
class EngineRollupSearchTest {
  private static final String HITS =
      "\"hits\":{\"total\":{\"value\":0,\"relation\":\"eq\"},\"hits\":[]}";
  private static final Query<Sensor> A = SENSOR.node.eq("a");
  private static final Query<Sensor> B = SENSOR.node.eq("b");
  private static final Query<Sensor> C = SENSOR.node.eq("c");

  private final JobsMock mock = new JobsMock();

  @Test
  void itGoesOutInTheSourcesTerms() {
    var mean = CLIMATE.temperature.avg();
    var count = CLIMATE.voltage.valueCount();
    EngineJobs jobs =
        mock.jobs(
            ELASTICSEARCH,
            "{"
                + HITS
                + ",\"aggregations\":{\"avg_temperature\":{\"value\":4.5},\"value_count_voltage\":{\"value\":2.0}}}");

    SearchResult<Climate> result = jobs.search(CLIMATE.search().aggregate(mean, count));

    assertThat(result.get(mean)).hasValue(4.5);
    assertThat(result.get(count)).isEqualTo(2);
    assertThat(mock.calls).containsExactly("POST /sensor_rollup/_rollup_search");
    assertThat(mock.bodies)
        .containsExactly(
            "{\"size\":0,\"aggs\":{\"avg_temperature\":{\"avg\":{\"field\":\"temperature\"}},\"value_count_voltage\":{\"value_count\":{\"field\":\"voltage\"}}}}");
  }

  static Stream<Arguments> equivalents() {
    return Stream.of(
        arguments(Queries.<Sensor>bool().filter(A).should(B, C), A.and(B.or(C))),
        arguments(Queries.<Sensor>bool().filter(A).should(B), A.and(B)),
        arguments(
            Queries.<Sensor>bool().mustNot(A).should(B, C).minimumShouldMatch(2),
            A.negate().and(B).and(C)),
        arguments(Queries.<Sensor>bool().filter(A).should(B).minimumShouldMatch(0), A),
        arguments(Queries.boosting(A, B, 0.5), A),
        arguments(Queries.<Sensor>matchNone(), Queries.<Sensor>matchAll().negate()));
  }

  @ParameterizedTest
  @MethodSource("equivalents")
  void aQueryThatItWouldMisreadIsSentInAnotherForm(Query<Sensor> given, Query<Sensor> sent) {
    EngineJobs jobs = mock.jobs(ELASTICSEARCH, "{" + HITS + "}");

    jobs.search(SENSOR.search().where(given));
    assertThat(mock.bodies.get(0))
        .contains(sent.toString())
        .doesNotContain("boosting", "match_none");
    assertThat(mock.lastBody().findParents("should"))
        .noneMatch(bool -> bool.has("filter") || bool.has("must") || bool.has("must_not"));
  }

  static Stream<Arguments> unanswerable() {
    var days = SENSOR.timestamp.dateHistogram(Duration.ofDays(1));
    return Stream.of(
        arguments("exists()", SENSOR.search().where(SENSOR.node.exists())),
        arguments("a filter aggregation", SENSOR.search().aggregate(Aggregations.filter(A))),
        arguments(
            "a cumulative_sum aggregation",
            SENSOR.search().aggregate(days.with(SENSOR.temperature.sum().cumulativeSum()))),
        arguments("missing()", SENSOR.search().aggregate(SENSOR.node.terms().missing("none"))),
        arguments(
            "hardBounds()",
            SENSOR.search().aggregate(days.hardBounds(Instant.EPOCH, Instant.EPOCH))),
        arguments(
            "the calendar interval day over the fixed interval 1h",
            SENSOR.search().aggregate(SENSOR.timestamp.dateHistogram(CalendarInterval.DAY))),
        arguments(
            "the fixed interval 2h over the calendar",
            CLIMATE.search().aggregate(CLIMATE.timestamp.dateHistogram(Duration.ofHours(2)))),
        arguments(
            "a minimumShouldMatch of 2 among 3",
            SENSOR.search().where(Queries.<Sensor>bool().should(A, B, C).minimumShouldMatch(2))),
        arguments(
            "a raw minimum_should_match",
            SENSOR
                .search()
                .where(
                    Queries.raw(
                        "{\"bool\":{\"should\":[{\"match_all\":{}}],\"minimum_should_match\":1}}"))),
        arguments("withLiveSource()", SENSOR.search().withLiveSource()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unanswerable")
  void whatItRefusesOrDropsIsRefusedFirst(String says, RollupSearch<?> search) {
    assertThatThrownBy(() -> mock.jobs(ELASTICSEARCH, "{}").search(search))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("cannot answer " + says);
    assertThat(mock.calls).isEmpty();
  }

  @Test
  void openSearchHasNone() {
    assertThatThrownBy(() -> mock.jobs(OPENSEARCH, "{}").search(SENSOR.search()))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("OpenSearch does not have");
  }
}
