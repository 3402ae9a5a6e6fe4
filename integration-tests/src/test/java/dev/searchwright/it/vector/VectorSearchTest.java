package dev.searchwright.it.vector;

import static dev.searchwright.it.vector.BookFields.BOOK;
import static dev.searchwright.it.vector.PassageFields.PASSAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.VectorTest;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.math.BigDecimal;
import java.util.List;

class VectorSearchTest {
  private static final float[] FAR = {-50, -50};

  record Chapter(@DenseVector(dimensions = 2, quantized = false) List<Float> vector) {}

  @Document(index = "books", name = "Book")
  record Book(
      @Id String id,
      @Nested List<Chapter> chapters,
      @DenseVector(
              dimensions = 2,
              similarity = Similarity.MAX_INNER_PRODUCT,
              quantized = false,
              m = 32,
              efConstruction = 200)
          List<Float> cover) {}

  @VectorTest
  void candidatesDoNotChangeTheNumberOfMatches(Engine engine) {
    Search<Passage> search =
        engine
            .load(PASSAGE, Passage.many(100))
            .search()
            .where(PASSAGE.embedding.knn(FAR, 3).candidates(50));

    assertThat(engine.client().search(search).documents())
        .map(Passage::id)
        .containsExactly("1", "2", "3");
    assertThat(engine.client().count(search)).isEqualTo(3);
  }

  @VectorTest
  void nearnessAndAConditionAreMergedByRank(Engine engine) {
    Search<Passage> all = engine.load(PASSAGE, Passage.many(6)).search();

    Hybrid<Passage> both =
        Hybrid.of(
            all.where(PASSAGE.embedding.knn(FAR, 3)),
            all.where(PASSAGE.id.in("3", "6")).sort(PASSAGE.id.asc()));

    assertThat(engine.client().hybridSearch(both).documents())
        .map(Passage::id)
        .containsExactly("3", "1", "2", "6");
  }

  @VectorTest
  void aFilterChoosesWhatIsSearched(Engine engine) {
    SearchClient client = engine.client();
    Index<Passage> passages = engine.load(PASSAGE, Passage.many(20));
    float[] question = FAR;

    List<Passage> nearest =
        client
            .search(
                passages
                    .search()
                    .where(
                        PASSAGE
                            .embedding
                            .knn(question, 3)
                            .candidates(50)
                            .filter(PASSAGE.topic.eq("even"))))
            .documents();

    assertThat(nearest).map(Passage::id).containsExactly("2", "4", "6");
  }

  @VectorTest
  void unquantizedVectorsScoreAlikeOnEachEngine(Engine engine) {
    Search<Passage> search =
        engine.load(PASSAGE, Passage.many(3)).search().where(PASSAGE.embedding.knn(FAR, 3));

    assertThat(engine.client().search(search).hits())
        .hasSize(3)
        .allSatisfy(
            hit -> {
              double side = 50 + Integer.parseInt(hit.id());
              assertThat(hit.score().orElseThrow())
                  .isCloseTo(1 / (1 + 2 * side * side), within(1e-9));
            });
  }

  @VectorTest
  void nestedVectorsAndTheOtherSimilaritiesRank(Engine engine) {
    Index<Book> books =
        engine.load(
            BOOK,
            List.of(
                new Book(
                    "a",
                    List.of(new Chapter(List.of(1f, 0f)), new Chapter(List.of(0f, 9f))),
                    List.of(1f, 1f)),
                new Book("b", List.of(new Chapter(List.of(1f, 1f))), List.of(5f, 4f))));
    float[] north = {0, 1};

    assertThat(
            engine
                .client()
                .search(
                    books
                        .search()
                        .where(
                            BOOK.chapters.any(
                                chapter -> chapter.vector.knn(north, 1).candidates(10))))
                .documents())
        .map(Book::id)
        .containsExactly("a");
    assertThat(engine.client().search(books.search().where(BOOK.cover.knn(north, 2))).hits())
        .map(hit -> hit.score().orElseThrow())
        .containsExactly(5.0, 2.0);
  }

  @VectorTest
  void theGraphIsBuiltAsDeclared(Engine engine) {
    Index<Book> books = engine.load(BOOK, List.of());

    JsonNode cover = engine.call("GET", books + "/_mapping", null).findPath("cover");

    assertThat(List.of(cover.findPath("m").asInt(), cover.findPath("ef_construction").asInt()))
        .containsExactly(32, 200);
    assertThat(engine.client().planMigration(books).changes()).isEmpty();
  }

  @VectorTest
  void aDocumentWithAVectorReadsBackWholeInEachWay(Engine engine) {
    SearchClient client = engine.client();
    Passage passage =
        new Passage("a", "odd", new BigDecimal("12345678901234567.89"), new float[] {0.1f, 3});
    Index<Passage> passages = engine.load(PASSAGE, List.of(passage));
    Search<Passage> all = passages.search();

    assertThat(
            List.of(
                client.get(passages, "a").orElseThrow(),
                client.multiGet(passages, List.of("a")).get("a"),
                client.search(all).documents().get(0),
                client.multiSearch(all).get(all).documents().get(0),
                client.stream(all).toList().get(0)))
        .allSatisfy(read -> assertThat(read).usingRecursiveComparison().isEqualTo(passage));
  }

  @VectorTest
  void anUpdateSetsAVectorOrLeavesItAlone(Engine engine) {
    Index<Passage> passages = engine.load(PASSAGE, Passage.many(3));

    engine
        .client()
        .update(passages, "3", Update.of(PASSAGE).set(PASSAGE.embedding, new float[] {-9, -9}));
    engine
        .client()
        .update(
            passages,
            "3",
            Update.of(PASSAGE).set(PASSAGE.topic, "moved"),
            WriteOptions.defaults().refresh());

    assertThat(
            engine
                .client()
                .search(passages.search().where(PASSAGE.embedding.knn(FAR, 1)))
                .documents())
        .map(Passage::topic)
        .containsExactly("moved");
  }
}
