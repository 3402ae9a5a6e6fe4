package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.pivot.JobsMock.DONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An engine's transform is changed in place, on a mock transport. */
class TransformUpdateTest {
  private final JobsMock mock = new JobsMock();

  private EngineJobs holding(String transform) {
    return mock.jobs(ELASTICSEARCH, "{\"transforms\":[" + transform + "]}", DONE);
  }

  @Test
  void elasticsearchGetsWhatMayChangeAndNullForWhatIsGone() {
    holding(
            PIVOT
                .documentsPerSecond(5)
                .toJson(ELASTICSEARCH)
                .replace("\"dest\"", "\"retention_policy\":{},\"dest\""))
        .update(PIVOT.pageSize(50));

    assertThat(mock.calls)
        .containsExactly(
            "GET /_transform/customer-stats", "POST /_transform/customer-stats/_update");
    assertThat(mock.lastBody())
        .isEqualTo(
            JobsMock.tree(
                """
        {"source": {"index": ["orders"]}, "dest": {"index": "customer-stats"}, "retention_policy": null,
         "settings": {"max_page_search_size": 50, "docs_per_second": null}}"""));
  }

  @ParameterizedTest
  @CsvSource({"sum, avg, groups or metrics", "\"dest\", '\"sync\":{},\"dest\"', continuous mode"})
  void whatElasticsearchWouldLeaveAsItIsIsRefused(String part, String stored, String says) {
    EngineJobs jobs = holding(PIVOT.toJson(ELASTICSEARCH).replace(part, stored));

    assertThatThrownBy(() -> jobs.update(PIVOT))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining(says);
    assertThat(mock.calls).hasSize(1);
  }

  @Test
  void openSearchsKeepsItsPositionAndGoesOnRunning() {
    mock.jobs(
            OPENSEARCH,
            "{\"_seq_no\":7,\"_primary_term\":2,\"transform\":{\"enabled\":true,\"metadata_id\":\"m\",\"page_size\":500}}",
            DONE)
        .update(PIVOT.pageSize(50));

    assertThat(mock.calls)
        .endsWith("PUT /_plugins/_transform/customer-stats?if_seq_no=7&if_primary_term=2");
    assertThat(mock.lastBody().toString())
        .contains("\"enabled\":true", "\"metadata_id\":\"m\"", "\"page_size\":50,");
  }
}
