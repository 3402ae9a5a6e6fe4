package dev.searchwright.it.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static shop.ProductFields.PRODUCT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.SearchException;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Manual;
import dev.searchwright.value.RawJson;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the raw forms in docs/aggregations.md to the engines, and to the aggregations that have a
 * type.
 */
class RawAggregationsTest {
  /** The variants of AggregationContainer in Elastic's API specification. */
  private static final String SPECIFIED =
      """
      adjacency_matrix auto_date_histogram avg avg_bucket boxplot bucket_script bucket_selector
      bucket_sort bucket_count_ks_test bucket_correlation cardinality cartesian_bounds
      cartesian_centroid categorize_text change_point children composite cumulative_cardinality
      cumulative_sum date_histogram date_range derivative diversified_sampler extended_stats
      extended_stats_bucket frequent_item_sets filter filters geo_bounds geo_centroid
      geo_distance geohash_grid geo_line geotile_grid geohex_grid global histogram ip_range
      ip_prefix inference line matrix_stats max max_bucket median_absolute_deviation min
      min_bucket missing moving_avg moving_percentiles moving_fn multi_terms nested normalize
      parent percentile_ranks percentiles percentiles_bucket range rare_terms rate
      reverse_nested random_sampler sampler scripted_metric serial_diff significant_terms
      significant_text stats stats_bucket string_stats sum sum_bucket terms time_series
      top_hits t_test top_metrics value_count weighted_avg variable_width_histogram
      """;

  private static final List<Row> ROWS =
      Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|]*\\| `([^`]*)` \\| ([^|]*) \\|$")
          .matcher(Manual.page("aggregations.md").split("## Aggregations without a type", -1)[1])
          .results()
          .map(row -> new Row(row.group(1), row.group(2), row.group(3)))
          .toList();

  private record Row(String type, String json, String engines) {
    boolean runsOn(EngineKind engine) {
      return engines.contains(
          switch (engine) {
            case ELASTICSEARCH -> "Elasticsearch 8";
            case OPENSEARCH_2 -> "OpenSearch 2";
            case OPENSEARCH_3 -> "OpenSearch 3";
          });
    }
  }

  @Test
  void eachSpecifiedAggregationHasATypeOrARow() {
    List<String> untyped = new ArrayList<>(List.of(SPECIFIED.strip().split("\\s+", -1)));
    assertThat(untyped).hasSize(81);
    untyped.removeAll(Stream.of(AggregationType.values()).map(Object::toString).toList());
    // These two belong to joins.
    untyped.removeAll(List.of("children", "parent"));

    assertThat(ROWS).extracting(Row::type).containsExactlyInAnyOrderElementsOf(untyped);
  }

  @EngineTest
  void eachFormRunsWhereThePageSaysAndIsUnknownElsewhere(Engine engine) {
    for (Row row : ROWS) {
      var raw = PRODUCT.rawAggregation(row.json);
      if (row.runsOn(engine.kind())) {
        check(row.type, parse(Catalogue.on(engine).get(raw)));
      } else {
        assertThatExceptionOfType(SearchException.class)
            .as(row.type)
            .isThrownBy(() -> Catalogue.on(engine).get(raw))
            .withMessageContaining("Unknown aggregation type [" + row.type + "]");
      }
    }
  }

  private static void check(String type, JsonNode reply) {
    switch (type) {
      case "random_sampler" -> {
        assertThat(reply.path("doc_count").asInt()).isBetween(1, Catalogue.PRODUCTS.size() - 1);
        assertThat(reply.at("/mean/value").asDouble()).isStrictlyBetween(0.0, 1000.0);
      }
      case "moving_avg" -> {
        double first = reply.at("/buckets/0/units/value").asDouble();
        double second = reply.at("/buckets/1/units/value").asDouble();
        assertThat(reply.at("/buckets/2/smooth/value").asDouble())
            .isPositive()
            .isCloseTo((first + second) / 2, within(1e-9));
      }
      default -> throw new AssertionError("The answer of " + type + " has no check");
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "OpenSearch has no random_sampler")
  void theOpeningExample(Engine engine) {
    var client = engine.client();
    var products = Catalogue.on(engine).index();

    var sample =
        PRODUCT.rawAggregation(
            """
        {"random_sampler": {"probability": 0.5},
         "aggs": {"mean": {"avg": {"field": "price"}}}}
        """);
    var search = products.search().size(0).aggregate(sample);
    RawJson reply = client.search(search).get(sample);

    Manual.assertShows("aggregations.md", "Aggregations without a type", search.toJson());
    assertThat(parse(reply).path("doc_count").asInt()).isPositive();
  }

  private static JsonNode parse(RawJson reply) {
    return Io.get(() -> new ObjectMapper().readTree(reply.toString()));
  }
}
