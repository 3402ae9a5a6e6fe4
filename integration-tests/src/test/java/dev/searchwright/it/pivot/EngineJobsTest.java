package dev.searchwright.it.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.it.pivot.ClimateRollup.CLIMATE;
import static dev.searchwright.it.pivot.CustomerStatsPivot.PIVOT;
import static dev.searchwright.it.pivot.SensorRollup.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.pivot.EngineJobs;
import dev.searchwright.pivot.JobStatus;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.RawJson;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls for the engines' own jobs, on a mock transport, as no test engine has those APIs. */
class EngineJobsTest {
  private static final String DONE = "{\"acknowledged\":true}";

  private final List<String> calls = new ArrayList<>();
  private final List<String> bodies = new ArrayList<>();

  /** Answers with the replies in turn, and with the last from then on. Nothing is sent anywhere. */
  private EngineJobs jobs(Dialect dialect, String... replies) {
    Deque<String> left = new ArrayDeque<>(List.of(replies));
    Transport mock =
        request -> {
          calls.add(request.toString().replace("http://127.0.0.1", ""));
          bodies.add(Bench.text(request.body()));
          String reply = left.size() > 1 ? left.remove() : left.element();
          return Bench.reply(reply.contains("not_found") ? 404 : 200, reply);
        };
    return new EngineJobs(
        SearchClient.builder(URI.create("http://127.0.0.1"))
            .dialect(dialect)
            .transport(mock)
            .build());
  }

  @ParameterizedTest
  @CsvSource({
    "ELASTICSEARCH, /_transform/customer-stats, /_rollup/job/climate",
    "OPENSEARCH, /_plugins/_transform/customer-stats, /_plugins/_rollup/jobs/climate"
  })
  void aJobIsCreatedStartedStoppedAndDeleted(Dialect dialect, String pivotPath, String rollupPath) {
    EngineJobs jobs = jobs(dialect, DONE);

    for (var job : List.of(PIVOT, CLIMATE)) {
      jobs.create(job);
      jobs.start(job);
      jobs.stop(job);
      jobs.delete(job);
    }

    assertThat(calls)
        .filteredOn(call -> call.contains(pivotPath) || call.contains(rollupPath))
        .containsExactlyElementsOf(
            Stream.of(pivotPath, rollupPath)
                .flatMap(
                    path ->
                        Stream.of(
                            "PUT " + path,
                            "POST " + path + "/_start",
                            "POST "
                                + path
                                + "/_stop"
                                + (dialect == ELASTICSEARCH ? "?wait_for_completion=true" : ""),
                            "DELETE " + path))
                .toList());
    assertThat(bodies)
        .filteredOn(body -> !body.isEmpty())
        .containsSubsequence(PIVOT.toJson(dialect), CLIMATE.toJson(dialect));
  }

  @Test
  void elasticsearchsRepliesAreRead() {
    String rollups =
        "{\"jobs\":[{\"config\":{\"id\":\"sensor\"},\"status\":{\"job_state\":\"stopped\"}}]}";
    EngineJobs jobs =
        jobs(
            ELASTICSEARCH,
            "{\"preview\":[{\"customer\":\"ann\"}],\"generated_dest_index\":{}}",
            "{\"count\":1,\"transforms\":[{\"id\":\"customer-stats\",\"state\":\"failed\",\"reason\":\"why\"}]}",
            "{\"error\":{\"type\":\"resource_not_found_exception\",\"reason\":\"none\"},\"status\":404}",
            rollups,
            "{\"jobs\":[]}",
            rollups,
            DONE);

    assertThat(jobs.preview(PIVOT)).containsExactly(RawJson.of("{\"customer\":\"ann\"}"));
    JobStatus status = jobs.status(PIVOT).orElseThrow();
    assertThat(status.state()).isEqualTo("failed");
    assertThat(status.details().toString()).contains("why");
    assertThat(jobs.status(PIVOT)).isEmpty();
    assertThat(jobs.status(SENSOR)).map(JobStatus::state).contains("stopped");
    assertThat(jobs.status(SENSOR)).isEmpty();
    assertThat(jobs.listRollups()).containsExactly("sensor");
    jobs.forceStop(PIVOT);

    assertThat(calls.stream().distinct())
        .containsExactly(
            "POST /_transform/_preview",
            "GET /_transform/customer-stats/_stats",
            "GET /_rollup/job/sensor",
            "GET /_rollup/job/_all",
            "POST /_transform/customer-stats/_stop?force=true&wait_for_completion=true");
  }

  @Test
  void openSearchsRepliesAreRead() {
    EngineJobs jobs =
        jobs(
            OPENSEARCH,
            "{\"documents\":[{\"customer\":\"ann\"}]}",
            "{\"customer-stats\":{\"metadata_id\":\"m\",\"transform_metadata\":{\"status\":\"finished\"}}}",
            "{\"sensor\":{\"metadata_id\":null,\"rollup_metadata\":null}}",
            "{\"sensor\":null}",
            "{\"total_transforms\":1,\"transforms\":[{\"_id\":\"a\",\"transform\":{}}]}",
            "{\"total_rollups\":1,\"rollups\":[{\"_id\":\"b\",\"rollup\":{}}]}");

    assertThat(jobs.preview(PIVOT)).hasSize(1);
    assertThat(jobs.status(PIVOT)).map(JobStatus::state).contains("finished");
    assertThat(jobs.status(SENSOR)).map(JobStatus::state).contains("created");
    assertThat(jobs.status(SENSOR)).isEmpty();
    assertThat(jobs.listPivots()).containsExactly("a");
    assertThat(jobs.listRollups()).containsExactly("b");
    assertThatThrownBy(() -> jobs.forceStop(PIVOT))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> jobs.search(SENSOR.search()))
        .isInstanceOf(UnsupportedOperationException.class);

    assertThat(calls.stream().distinct())
        .containsExactly(
            "POST /_plugins/_transform/_preview",
            "GET /_plugins/_transform/customer-stats/_explain",
            "GET /_plugins/_rollup/jobs/sensor/_explain",
            "GET /_plugins/_transform?from=0&size=1000",
            "GET /_plugins/_rollup/jobs?from=0&size=1000");
  }

  @Test
  void aLongListIsFetchedInPages() {
    String full =
        IntStream.range(0, 1000)
            .mapToObj(n -> "{\"id\":\"t" + n + "\"}")
            .collect(Collectors.joining(",", "{\"transforms\":[", "]}"));

    assertThat(jobs(ELASTICSEARCH, full, "{\"transforms\":[{\"id\":\"last\"}]}").listPivots())
        .hasSize(1001)
        .endsWith("t999", "last");
    assertThat(calls)
        .containsExactly("GET /_transform?from=0&size=1000", "GET /_transform?from=1000&size=1000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"acknowledged\":false}",
        "{\"stopped\":false}",
        "{\"errors\":true,\"items\":[]}"
      })
  void aRefusalWithStatus200IsAnError(String reply) {
    assertThatThrownBy(() -> jobs(OPENSEARCH, reply).stop(PIVOT))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("not carried out");
  }

  @Test
  void aRollupSearchGoesOutInTheSourcesTerms() {
    var mean = CLIMATE.temperature.avg();
    var count = CLIMATE.voltage.valueCount();
    EngineJobs jobs =
        jobs(
            ELASTICSEARCH,
            "{\"hits\":{\"total\":{\"value\":0,\"relation\":\"eq\"},\"hits\":[]},\"aggregations\":{\"avg_temperature\":{\"value\":4.5},\"value_count_voltage\":{\"value\":2.0}}}");

    SearchResult<Climate> result = jobs.search(CLIMATE.search().aggregate(mean, count));

    assertThat(result.get(mean)).hasValue(4.5);
    assertThat(result.get(count)).isEqualTo(2);
    assertThat(calls).containsExactly("POST /sensor_rollup/_rollup_search");
    assertThat(bodies)
        .containsExactly(
            "{\"size\":0,\"aggs\":{\"avg_temperature\":{\"avg\":{\"field\":\"temperature\"}},\"value_count_voltage\":{\"value_count\":{\"field\":\"voltage\"}}}}");
  }
}
