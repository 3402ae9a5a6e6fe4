package dev.searchwright.it.ranking;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_2;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_3;
import static dev.searchwright.it.ranking.ChunkFields.CHUNK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SparseVectorTest {
  @Document(index = "chunks", name = "Bare")
  record Bare(@Id String id) {}

  @EngineTest
  @NotOn(
      value = {OPENSEARCH_2, OPENSEARCH_3},
      because = "only Elasticsearch has sparse vectors")
  void theScoreIsTheDotProduct(Engine engine) {
    SearchClient client = engine.client();
    Index<Chunk> chunks = CHUNK.index(engine.load(BareFields.BARE, List.of()).indexName());
    assertThat(client.verify(chunks)).map(Mismatch::expected).containsExactly("type sparse_vector");
    client.updateMapping(chunks);
    assertThat(client.verify(chunks)).isEmpty();
    // A token that is as common and light as "the" is pruned unless the query says otherwise.
    List<Chunk> all =
        new ArrayList<>(
            List.of(
                new Chunk("bike", Map.of("bike", 2f, "u.s.", 3f, "the", 1f)),
                new Chunk("none", null)));
    for (int i = 0; i < 30; i++) {
      all.add(new Chunk("n" + i, Map.of("the", 1f, "a" + i, 1f, "b" + i, 1f)));
    }
    engine.add(chunks, all);

    Query<Chunk> query = CHUNK.tokens.sparseVector(Map.of("bike", 1.5, "u.s.", 2, "the", 0.25));
    SearchResult<Chunk> result = client.search(chunks.search().where(query));

    Manual.assertShows("ranking.md", "Sparse vectors", query.toString());
    assertThat(result.total().value()).isEqualTo(31);
    assertThat(result.documents().get(0)).isEqualTo(all.get(0));
    assertThat(result.hits().get(0).score()).hasValue(9.25);
    assertThat(client.count(chunks.search().where(query.boost(1).unscored().negate()))).isOne();
    assertThat(
            client.count(
                chunks
                    .search()
                    .where(
                        CHUNK
                            .tokens
                            .sparseVector(Map.of("bike", 1, "the", 0.1))
                            .option("prune", true))))
        .isOne();
    assertThat(client.count(chunks.search().where(CHUNK.tokens.sparseVector(Map.of("bike", -0.0)))))
        .isOne();
    assertThat(client.count(chunks.search().where(CHUNK.tokens.sparseVector(Map.of())))).isZero();
    assertThat(client.search(chunks.search().where(CHUNK.tokens.missing())).documents())
        .containsExactly(all.get(1));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "it has sparse vectors")
  void openSearchIsRefusedBeforeTheRequest(Engine engine) {
    SearchClient client = engine.client();
    Index<Chunk> chunks = CHUNK.index(engine.newIndexName("chunks"));
    Query<Chunk> query = CHUNK.tokens.sparseVector(Map.of("bike", 1));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.createIndex(chunks))
        .withMessageContaining("only Elasticsearch");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.search(chunks.search().where(query)))
        .withMessageContaining("only on Elasticsearch");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.deleteByQuery(chunks, query))
        .withMessageContaining("only on Elasticsearch");
  }

  @Test
  void aWeightIsAFloatFromZeroUp() {
    for (double bad : new double[] {-1, Double.NaN, 1e39}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> CHUNK.tokens.sparseVector(Map.of("bike", bad)))
          .withMessageContaining("tokens: the weight of bike");
    }
  }
}
