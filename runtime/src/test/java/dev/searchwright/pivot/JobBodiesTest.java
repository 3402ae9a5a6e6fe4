package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.Dialect.OPENSEARCH;
import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.HourlySalesRollup.HOURLY_SALES;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.OrderFields.ORDER;

import dev.searchwright.Dialect;
import dev.searchwright.fixtures.summaries.CustomerStatsPivot;
import dev.searchwright.fixtures.summaries.LastPurchasesPivot;
import dev.searchwright.fixtures.summaries.ZonedPivot;
import org.junit.jupiter.api.Test;

/** The bodies of the engines' own jobs say all that was defined. */
class JobBodiesTest {
  @Test
  void elasticsearchsTransform() {
    assertBody(
        ZonedPivot.PIVOT.where(VISIT.paid.eq(true)).documentsPerSecond(50),
        ELASTICSEARCH,
        """
                {"source": {"index": ["visits"], "query": {"term": {"paid": {"value": true}}}},
                 "dest": {"index": "zoned"},
                 "pivot": {
                   "group_by": {
                     "week": {"date_histogram": {"field": "started", "calendar_interval": "week", "time_zone": "Europe/Berlin", "missing_bucket": true}},
                     "spend": {"histogram": {"field": "spend", "interval": 2.5, "missing_bucket": true}}},
                   "aggregations": {"users": {"cardinality": {"field": "user"}}}},
                 "frequency": "90s", "sync": {"time": {"field": "written", "delay": "5s"}},
                 "settings": {"max_page_search_size": 500, "docs_per_second": 50.0}}
                """);
  }

  @Test
  void elasticsearchsRollup() {
    assertBody(
        SENSOR,
        ELASTICSEARCH,
        """
                {"index_pattern": "sensor-readings", "rollup_index": "sensor_rollup", "cron": "*/30 * * * * ?", "page_size": 500,
                 "groups": {
                   "date_histogram": {"field": "timestamp", "fixed_interval": "1h", "time_zone": "UTC", "delay": "7d"},
                   "terms": {"fields": ["node"]}},
                 "metrics": [{"field": "temperature", "metrics": ["min", "max", "sum"]}, {"field": "voltage", "metrics": ["avg"]}]}
                """);
  }

  @Test
  void openSearchsTransform() {
    assertBody(
        CustomerStatsPivot.PIVOT.where(ORDER.quantity.eq(1)),
        OPENSEARCH,
        """
                {"transform": {"enabled": false, "continuous": false, "description": "customer-stats",
                  "source_index": "orders", "target_index": "customer-stats", "page_size": 500,
                  "schedule": {"interval": {"start_time": 0, "period": 1, "unit": "Minutes"}},
                  "data_selection_query": {"bool": {"filter": [{"exists": {"field": "customer"}}, {"term": {"quantity": {"value": 1}}}]}},
                  "groups": [{"terms": {"source_field": "customer", "target_field": "customer"}}],
                  "aggregations": {"spent": {"sum": {"field": "price"}}, "lastOrder": {"max": {"field": "placed"}},
                    "orders": {"value_count": {"field": "_index"}}}}}
                """);
  }

  @Test
  void openSearchsRollup() {
    assertBody(
        CLIMATE,
        OPENSEARCH,
        """
                {"rollup": {"enabled": false, "continuous": true, "description": "climate",
                  "source_index": "sensor-readings", "target_index": "sensor_rollup", "page_size": 500, "delay":60000,
                  "schedule": {"cron": {"expression": "15 2 * * 1-5", "timezone": "UTC"}},
                  "dimensions": [
                    {"date_histogram": {"source_field": "timestamp", "calendar_interval": "hour", "timezone": "Europe/Berlin"}},
                    {"histogram": {"source_field": "temperature", "interval": "5"}}],
                  "metrics": [{"source_field": "temperature", "metrics": [{"avg": {}}]},
                    {"source_field": "voltage", "metrics": [{"value_count": {}}, {"min": {}}]}]}}
                """);
  }

  @Test
  void elasticsearchsLatestDocuments() {
    assertBody(
        LastPurchasesPivot.PIVOT,
        ELASTICSEARCH,
"""
{"source": {"index": ["purchases"], "query": {"bool": {"filter": [{"exists": {"field": "customer"}}]}}},
 "dest": {"index": "last-purchases"}, "latest": {"unique_key": ["customer"], "sort": "placed"},
 "frequency": "1m", "sync": {"time": {"field": "written", "delay": "0s"}},
 "retention_policy": {"time": {"field": "placed", "max_age": "30d"}}, "settings": {"max_page_search_size": 500}}
""");
  }

  @Test
  void elasticsearchsRollupTimeout() {
    assertThat(JobsMock.tree(HOURLY_SALES.toJson(ELASTICSEARCH)).path("timeout").asText())
        .isEqualTo("20s");
  }

  private static void assertBody(SummaryDefinition<?, ?> job, Dialect dialect, String json) {
    assertThat(JobsMock.tree(job.toJson(dialect))).isEqualTo(JobsMock.tree(json));
  }
}
