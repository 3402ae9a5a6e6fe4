package dev.searchwright.it.query;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_2;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_3;
import static dev.searchwright.it.query.SpotFields.SPOT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.SparseVector;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.Text;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.GeoPoint;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The raw forms that the manual gives for the queries that have no type. */
class RawQueriesTest {
  @Document(index = "spots", name = "Spot")
  record Spot(
      @Id String id,
      @Text @SubField(name = "stems", analyzer = "standard") String name,
      GeoPoint place) {}

  @Document(index = "spots", name = "Weighted")
  record Weighted(@Id String id, @SparseVector Map<String, Float> tokens) {}

  private record Fixture(Index<Spot> index) {}

  private static List<String> found(Engine engine, Query<Spot> query) {
    Index<Spot> spots =
        engine.once(
                Fixture.class,
                () ->
                    new Fixture(
                        engine.load(
                            SPOT,
                            List.of(
                                new Spot("1", "old town hall", new GeoPoint(1, 1)),
                                new Spot("2", "hall of the town", new GeoPoint(20, 20))))))
            .index;
    return engine.client().search(spots.search().where(query)).hits().stream()
        .map(Hit::id)
        .toList();
  }

  @EngineTest
  void geoPolygon(Engine engine) {
    Query<Spot> inside =
        Queries.raw(
            """
            {"geo_polygon": {"place": {"points": [[0, 0], [4, 0], [0, 4]]}}}
            """);

    Manual.assertShows("queries.md", "geo_polygon", inside.toString());
    assertThat(found(engine, inside.and(SPOT.name.match("hall")))).containsExactly("1");
  }

  @EngineTest
  void spanFieldMasking(Engine engine) {
    Query<Spot> query =
        Queries.raw(
            """
        {"span_near": {"slop": 0, "in_order": true, "clauses": [
          {"span_term": {"name": "town"}},
          {"span_field_masking": {"field": "name", "query": {"span_term": {"name.stems": "hall"}}}}]}}
        """);

    Manual.assertShows("queries.md", "span_field_masking", query.toString());
    assertThat(found(engine, query)).containsExactly("1");
  }

  @EngineTest
  void wrapper(Engine engine) {
    Query<Spot> query = Queries.raw("{\"wrapper\": {\"query\": \"eyJ0ZXJtIjp7ImlkIjoiMiJ9fQ==\"}}");

    Manual.assertShows("queries.md", "wrapper", query.toString());
    assertThat(found(engine, query)).containsExactly("2");
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "it has removed this query")
  void common(Engine engine) {
    Query<Spot> query =
        Queries.raw(
            "{\"common\": {\"name\": {\"query\": \"old town\", \"cutoff_frequency\": 0.5}}}");

    Manual.assertShows("queries.md", "common", query.toString());
    assertThat(found(engine, query)).containsExactly("1");
  }

  @EngineTest
  @NotOn(
      value = {OPENSEARCH_2, OPENSEARCH_3},
      because = "only Elasticsearch has this query")
  void weightedTokens(Engine engine) {
    Index<Weighted> index =
        engine.load(
            WeightedFields.WEIGHTED,
            List.of(new Weighted("1", Map.of("hall", 2f)), new Weighted("2", Map.of("park", 2f))));
    Query<Weighted> query =
        Queries.raw("{\"weighted_tokens\": {\"tokens\": {\"tokens\": {\"hall\": 1.5}}}}");

    Manual.assertShows("queries.md", "weighted_tokens", query.toString());
    assertThat(engine.client().search(index.search().where(query)).hits())
        .singleElement()
        .satisfies(hit -> assertThat(hit.score()).hasValue(3));
  }

  /** No test engine runs these, so this only shows that each is taken and sent as it is. */
  @Test
  void theOthersAreSentAsTheyAre() {
    Manual.assertShows(
        "queries.md",
        "geo_grid",
        sent(
            """
        {"geo_grid": {"place": {"geotile": "6/32/22"}}}
        """));
    Manual.assertShows(
        "queries.md",
        "pinned",
        sent(
            """
        {"pinned": {"ids": ["1", "4"], "organic": {"match": {"name": "hall"}}}}
        """));
    Manual.assertShows(
        "queries.md",
        "rule",
        sent(
            """
        {"rule": {"ruleset_ids": ["promotions"], "match_criteria": {"country": "de"}, "organic": {"match": {"name": "hall"}}}}
        """));
    Manual.assertShows(
        "queries.md",
        "semantic",
        sent(
            """
        {"semantic": {"field": "summary", "query": "a quiet place to read"}}
        """));
    Manual.assertShows(
        "queries.md",
        "shape",
        sent(
            """
        {"shape": {"outline": {"relation": "within", "shape": {"type": "envelope", "coordinates": [[0, 10], [10, 0]]}}}}
        """));
    Manual.assertShows(
        "queries.md",
        "text_expansion",
        sent(
            """
        {"text_expansion": {"tokens": {"model_id": "my-model", "model_text": "town hall"}}}
        """));
    Manual.assertShows(
        "queries.md",
        "type",
        sent(
            """
        {"type": {"value": "_doc"}}
        """));
  }

  private static String sent(String json) {
    String body = SPOT.search().where(Queries.raw(json)).toJson();
    return Io.get(() -> new ObjectMapper().readTree(body)).at("/query/bool/must/0").toString();
  }
}
