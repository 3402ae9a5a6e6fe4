package dev.searchwright.it.vector;

import static dev.searchwright.it.vector.PassageFields.PASSAGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.VectorTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Releases that cannot be run here, played by a proxy in front of one that can. */
class OtherReleasesTest {
  private static final String ASKED = "\"exclude_vectors\":false";
  private static final String PARAMETER = "[?&]_source_exclude_vectors=false";
  private static final String ELASTIC_ONLY = "it plays a release of Elasticsearch";

  @VectorTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = ELASTIC_ONLY)
  void elasticsearch92IsAskedForVectors(Engine engine) {
    assertVectorsAreRead(
        engine,
        exchange -> {
          boolean asked =
              body(exchange).contains(ASKED) || exchange.path.matches(".*" + PARAMETER + ".*");
          exchange.path = exchange.path.replaceAll(PARAMETER, "");
          exchange.pass(reply -> asked ? reply : reply.replaceAll(",\"embedding\":\\[[^]]*]", ""));
        });
  }

  @VectorTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = ELASTIC_ONLY)
  void elasticsearch818RefusesTheQuestionOnlyOnce(Engine engine) {
    AtomicInteger refusals = new AtomicInteger();

    assertVectorsAreRead(
        engine,
        exchange -> {
          if (body(exchange).contains(ASKED)) {
            refusals.incrementAndGet();
            exchange.send(
                400,
                "{\"error\":{\"type\":\"parsing_exception\",\"reason\":\"Unknown key for a VALUE_BOOLEAN in [exclude_vectors].\"}}");
          } else {
            exchange.pass();
          }
        });

    assertThat(refusals).hasValue(1);
  }

  @VectorTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "it plays a release of OpenSearch")
  void openSearch218IsNotToldOfDerivedSource(Engine engine) {
    Index<Passage> passages = PASSAGE.index(engine.newIndexName("vector"));
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> {
                  if (body(exchange).contains("derived_source")) {
                    exchange.send(
                        400,
                        "{\"error\":{\"type\":\"settings_exception\",\"reason\":\"unknown setting [index.knn.derived_source.enabled] please check\"}}");
                  } else {
                    exchange.pass();
                  }
                });
        SearchClient client = SearchClient.connect(proxy.uri())) {
      client.createIndex(passages);
    }

    assertThat(
            engine
                .call("GET", passages + "/_settings?flat_settings", null)
                .findPath("index.knn")
                .asText())
        .isEqualTo("true");
  }

  private static void assertVectorsAreRead(Engine engine, FaultProxy.Rule release) {
    Index<Passage> passages = PASSAGE.index(engine.newIndexName("vector"));
    // The topic is text here, so that the migration has to copy.
    engine.call(
        "PUT",
        passages.indexName(),
        passages
            .mappingJson(Dialect.ELASTICSEARCH)
            .replace("\"topic\":{\"type\":\"keyword\"}", "\"topic\":{\"type\":\"text\"}"));
    engine.add(passages, Passage.many(1));
    Search<Passage> all = passages.search();
    var top = PASSAGE.topHits();
    try (FaultProxy proxy = new FaultProxy(engine.uri(), release);
        SearchClient client = SearchClient.connect(proxy.uri())) {
      List<Passage> read = new ArrayList<>(client.search(all).documents());
      read.addAll(client.search(all.aggregate(top)).get(top).documents());
      read.addAll(client.multiSearch(all).get(all).documents());
      read.addAll(client.stream(all).toList());
      read.addAll(client.multiGet(passages, List.of("1")).values());
      client.index(passages, client.get(passages, "1").orElseThrow());
      assertThat(client.migrate(passages).documents()).isOne();
      read.add(engine.client().get(passages, "1").orElseThrow());

      assertThat(read)
          .hasSize(6)
          .allSatisfy(passage -> assertThat(passage.embedding()).containsExactly(1, 1));
    }
  }

  private static String body(Exchange exchange) {
    return new String(exchange.body, StandardCharsets.UTF_8);
  }
}
