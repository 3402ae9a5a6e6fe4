package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.pivot.JobsMock.DONE;
import static dev.searchwright.pivot.JobsMock.notFound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.value.RawJson;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls for the engines' own jobs, on a mock transport, as no test engine has those APIs. */
class EngineJobsTest {
  private static final String ROLLUPS =
      "{\"jobs\":[{\"config\":{\"id\":\"sensor\"},\"status\":{\"job_state\":\"stopped\"}}]}";

  private final JobsMock mock = new JobsMock();

  @ParameterizedTest
  @CsvSource({
    "ELASTICSEARCH, false, /_transform/customer-stats, ?wait_for_completion=true",
    "ELASTICSEARCH, true, /_rollup/job/climate, ?wait_for_completion=true",
    "OPENSEARCH, false, /_plugins/_transform/customer-stats, ''",
    "OPENSEARCH, true, /_plugins/_rollup/jobs/climate, ''"
  })
  void aJobIsCreatedStartedStoppedAndDeleted(
      Dialect dialect, boolean isRollup, String path, String waiting) {
    EngineJobs jobs = mock.jobs(dialect, DONE);
    SummaryDefinition<?, ?> job = isRollup ? CLIMATE : PIVOT;

    jobs.create(job);
    jobs.start(job);
    jobs.stop(job);
    jobs.delete(job);

    assertThat(mock.calls)
        .filteredOn(call -> call.contains(path))
        .containsExactly(
            "PUT " + path,
            "POST " + path + "/_start",
            "POST " + path + "/_stop" + waiting,
            "DELETE " + path);
    assertThat(mock.bodies).startsWith(job.toJson(dialect));
  }

  static Stream<Arguments> statuses() {
    return Stream.of(
        arguments(
            ELASTICSEARCH,
            PIVOT,
            "/_transform/customer-stats/_stats",
            "{\"transforms\":[{\"state\":\"failed\",\"reason\":\"why\"}]}",
            "failed"),
        arguments(
            ELASTICSEARCH,
            PIVOT,
            "/_transform/customer-stats/_stats",
            notFound("resource_not_found_exception"),
            null),
        arguments(ELASTICSEARCH, SENSOR, "/_rollup/job/sensor", ROLLUPS, "stopped"),
        arguments(ELASTICSEARCH, SENSOR, "/_rollup/job/sensor", "{\"jobs\":[]}", null),
        arguments(
            OPENSEARCH,
            PIVOT,
            "/_plugins/_transform/customer-stats/_explain",
            "{\"customer-stats\":{\"transform_metadata\":{\"status\":\"finished\"}}}",
            "finished"),
        arguments(
            OPENSEARCH,
            SENSOR,
            "/_plugins/_rollup/jobs/sensor/_explain",
            "{\"sensor\":{\"metadata_id\":null,\"rollup_metadata\":null}}",
            "created"),
        arguments(
            OPENSEARCH,
            SENSOR,
            "/_plugins/_rollup/jobs/sensor/_explain",
            "{\"sensor\":null}",
            null));
  }

  @ParameterizedTest
  @MethodSource("statuses")
  void aStatusIsRead(
      Dialect dialect,
      SummaryDefinition<?, ?> job,
      String path,
      String reply,
      @Nullable String state) {
    Optional<JobStatus> status = mock.jobs(dialect, reply).status(job);

    assertThat(status.map(JobStatus::state)).isEqualTo(Optional.ofNullable(state));
    status.ifPresent(found -> assertThat(reply).contains(found.details().toString()));
    assertThat(mock.calls).containsExactly("GET " + path);
  }

  @Test
  void aFailedExplainOfAJobThatExistsIsAnError() {
    String failed = "{\"customer-stats\":\"Failed to get continuous transform stats\"}";
    EngineJobs jobs = mock.jobs(OPENSEARCH, failed, "{\"_id\":\"customer-stats\"}", failed);
    assertThatThrownBy(() -> jobs.status(PIVOT))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("Failed to get continuous transform stats");
  }

  @Test
  void theFirstJobMayBeCreatedJustAfterAFailedExplain() {
    EngineJobs jobs =
        mock.jobs(
            OPENSEARCH,
            "{\"customer-stats\":\"Failed to search transform metadata\"}",
            "{\"_id\":\"customer-stats\"}",
            "{\"customer-stats\":{\"transform_metadata\":{\"status\":\"started\"}}}");
    assertThat(jobs.status(PIVOT).map(JobStatus::state)).contains("started");
  }

  @Test
  void aFailedExplainBeforeTheFirstJobMeansNoJob() {
    assertThat(
            mock.jobs(
                    OPENSEARCH,
                    "{\"customer-stats\":\"Failed to search transform metadata\"}",
                    notFound("index_not_found_exception"))
                .status(PIVOT))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ELASTICSEARCH, preview, /_transform/_preview",
    "OPENSEARCH, documents, /_plugins/_transform/_preview"
  })
  void aPreviewIsRead(Dialect dialect, String member, String path) {
    assertThat(mock.jobs(dialect, "{\"" + member + "\":[{\"customer\":\"ann\"}]}").preview(PIVOT))
        .containsExactly(RawJson.of("{\"customer\":\"ann\"}"));
    assertThat(mock.calls).containsExactly("POST " + path);
  }

  @Test
  void elasticsearchsRollupsAreListed() {
    assertThat(mock.jobs(ELASTICSEARCH, ROLLUPS).listRollups()).containsExactly("sensor");
    assertThat(mock.calls).containsExactly("GET /_rollup/job/_all");
  }

  @Test
  void openSearchsJobsAreListed() {
    EngineJobs jobs =
        mock.jobs(
            OPENSEARCH, "{\"transforms\":[{\"_id\":\"a\"}]}", "{\"rollups\":[{\"_id\":\"b\"}]}");
    assertThat(List.of(jobs.listPivots(), jobs.listRollups()))
        .containsExactly(List.of("a"), List.of("b"));
    assertThat(mock.calls)
        .containsExactly(
            "GET /_plugins/_transform?from=0&size=1000",
            "GET /_plugins/_rollup/jobs?from=0&size=1000");
  }

  @Test
  void beforeItsFirstJobOpenSearchListsNone() {
    EngineJobs jobs = mock.jobs(OPENSEARCH, notFound("index_not_found_exception"));
    assertThat(List.of(jobs.listPivots(), jobs.listRollups())).containsOnly(List.of());
  }

  @Test
  void aLongListIsFetchedInPages() {
    String full =
        IntStream.range(0, 1000)
            .mapToObj(n -> "{\"id\":\"t" + n + "\"}")
            .collect(Collectors.joining(",", "{\"transforms\":[", "]}"));
    assertThat(mock.jobs(ELASTICSEARCH, full, "{\"transforms\":[{\"id\":\"last\"}]}").listPivots())
        .hasSize(1001)
        .endsWith("t999", "last");
    assertThat(mock.calls)
        .containsExactly("GET /_transform?from=0&size=1000", "GET /_transform?from=1000&size=1000");
  }

  @Test
  void onlyElasticsearchHasAForcedStop() {
    mock.jobs(ELASTICSEARCH, DONE).forceStop(PIVOT);
    assertThatThrownBy(() -> mock.jobs(OPENSEARCH, DONE).forceStop(PIVOT))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(mock.calls)
        .containsExactly(
            "POST /_transform/customer-stats/_stop?force=true&wait_for_completion=true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"acknowledged\":false}",
        "{\"stopped\":false}",
        "{\"errors\":true,\"items\":[]}"
      })
  void aRefusalWithStatus200IsAnError(String reply) {
    assertThatThrownBy(() -> mock.jobs(OPENSEARCH, reply).stop(PIVOT))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("not carried out");
  }
}
