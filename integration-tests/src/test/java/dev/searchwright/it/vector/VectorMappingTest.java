package dev.searchwright.it.vector;

import static dev.searchwright.it.vector.ExactFields.EXACT;
import static dev.searchwright.it.vector.NativeFields.NATIVE;
import static dev.searchwright.it.vector.PassageFields.PASSAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.annotation.VectorEngine;
import dev.searchwright.annotation.VectorMethod;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.VectorTest;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Vector fields against the indexes that others made. */
class VectorMappingTest {
  private static final String OTHERS =
      "'id':{'type':'keyword'},'topic':{'type':'keyword'},'price':{'type':'double'}";
  private static final String KNN = "'index.knn':true,'index.knn.derived_source.enabled':false";
  private static final String OPENSEARCH_ONLY = "these are OpenSearch's parameters";

  @Document(index = "exact", name = "Exact")
  record Exact(
      @DenseVector(
              dimensions = 1,
              similarity = Similarity.L2_NORM,
              quantized = false,
              method = VectorMethod.FLAT)
          List<Float> vector) {}

  @Document(index = "native", name = "Native")
  record Native(@DenseVector(dimensions = 2, engine = VectorEngine.FAISS) List<Float> vector) {}

  @VectorTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "it adds a vector in place")
  void theFirstVectorNeedsAMigration(Engine engine) {
    Index<Passage> passages = create(engine, "", "'dynamic':false,'properties':{" + OTHERS + "}");
    engine.add(passages, Passage.many(3));

    assertThatThrownBy(() -> engine.client().updateMapping(passages))
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("embedding", "index.knn is off", "migrate");
    engine.client().migrate(passages);

    assertSearchable(engine, passages);
  }

  @VectorTest
  void aFurtherVectorIsAddedInPlace(Engine engine) {
    Index<Passage> passages =
        create(
            engine,
            engine.kind() == EngineKind.ELASTICSEARCH ? "" : KNN,
            "'properties':{" + OTHERS + "}");

    engine.client().updateMapping(passages);

    assertSearchable(engine, engine.add(passages, Passage.many(3)));
  }

  @VectorTest
  void aMigrationCarriesVectorsToAnotherSimilarity(Engine engine) {
    boolean elastic = engine.kind() == EngineKind.ELASTICSEARCH;
    Index<Passage> passages =
        withVector(
            engine,
            elastic ? "" : "'index.knn':true",
            elastic
                ? "'type':'dense_vector','dims':2"
                : "'type':'knn_vector','dimension':2,'method':{'name':'hnsw','engine':'lucene','space_type':'cosinesimil'}");
    engine.add(passages, Passage.many(3));

    engine.client().migrate(passages);

    assertSearchable(engine, passages);
  }

  @VectorTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = OPENSEARCH_ONLY)
  void whatOpenSearchWouldGetWrongIsReported(Engine engine) {
    String lucene = "'type':'knn_vector','dimension':2,'method':{'name':'hnsw','engine':'lucene'";

    assertThat(actual(engine, KNN, lucene + "}")).isEmpty();
    assertThat(actual(engine, "", "'type':'knn_vector','dimension':2"))
        .containsExactly("index.knn false");
    assertThat(actual(engine, KNN, lucene + "},'data_type':'byte'"))
        .containsExactly("data_type byte");
    assertThat(actual(engine, KNN, lucene + ",'space_type':'innerproduct'}"))
        .containsExactly("space_type innerproduct");
    assertThat(actual(engine, KNN, lucene.replace(":2", ":3") + "}")).containsExactly("dims 3");
    assertThat(actual(engine, KNN, lucene + ",'parameters':{'encoder':{'name':'sq'}}}"))
        .containsExactly("quantization sq");
    assertThat(actual(engine, KNN.replace("false", "true"), lucene + "}"))
        .singleElement()
        .asString()
        .contains("derived_source", "rounds");
  }

  @VectorTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "these are Elasticsearch's parameters")
  void whatElasticsearchWouldGetWrongIsReported(Engine engine) {
    String l2 = "'type':'dense_vector','dims':2,'similarity':'l2_norm'";

    assertThat(actual(engine, "", l2 + ",'index_options':{'type':'flat'}")).isEmpty();
    assertThat(actual(engine, "", l2)).containsExactly("quantization int8_hnsw");
    assertThat(actual(engine, "", l2 + ",'element_type':'byte'"))
        .containsExactly("element_type byte");
    assertThat(actual(engine, "", "'type':'dense_vector','dims':2,'index':false"))
        .containsExactly("index false");
  }

  @VectorTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they have no flat method")
  void theFlatMethodSearches(Engine engine) {
    Index<Exact> exact =
        engine.load(EXACT, List.of(new Exact(List.of(1f)), new Exact(List.of(4f))));

    assertThat(
            engine
                .client()
                .search(exact.search().where(EXACT.vector.knn(new float[] {3}, 1)))
                .documents())
        .containsExactly(new Exact(List.of(4f)));
  }

  @Test
  void openSearchIsNotSentTheFlatMethod() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EXACT.mappingJson(Dialect.OPENSEARCH))
        .withMessageContainingAll("vector", "HNSW");
  }

  /**
   * The test engines lack Faiss's native libraries, so they map such a field but cannot fill it.
   */
  @VectorTest
  void theChosenLibraryReachesOpenSearchAlone(Engine engine) {
    Index<Native> index = NATIVE.index(engine.newIndexName("vector"));

    engine.client().createIndex(index);

    assertThat(engine.call("GET", index + "/_mapping", null).findValuesAsText("engine"))
        .isEqualTo(engine.kind() == EngineKind.ELASTICSEARCH ? List.of() : List.of("faiss"));
    assertThat(engine.client().verify(index)).isEmpty();
  }

  private static void assertSearchable(Engine engine, Index<Passage> passages) {
    assertThat(engine.client().verify(passages)).isEmpty();
    assertThat(
            engine
                .client()
                .search(passages.search().where(PASSAGE.embedding.knn(new float[] {9, 9}, 2)))
                .documents())
        .map(Passage::id)
        .containsExactly("3", "2");
  }

  private static List<String> actual(Engine engine, String settings, String vector) {
    return engine.client().verify(withVector(engine, settings, vector)).stream()
        .map(Mismatch::actual)
        .toList();
  }

  private static Index<Passage> withVector(Engine engine, String settings, String vector) {
    return create(engine, settings, "'properties':{" + OTHERS + ",'embedding':{" + vector + "}}");
  }

  private static Index<Passage> create(Engine engine, String settings, String mappings) {
    Index<Passage> passages = PASSAGE.index(engine.newIndexName("vector"));
    engine.call(
        "PUT",
        passages.indexName(),
        ("{'settings':{" + settings + "},'mappings':{" + mappings + "}}").replace('\'', '"'));
    return passages;
  }
}
