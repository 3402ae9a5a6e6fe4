package dev.searchwright.it.manual;

import static dev.searchwright.it.host.Manual.assertShows;
import static dev.searchwright.it.manual.AnswerFields.ANSWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.VectorTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples of docs/hybrid-search.md. */
class HybridSearchTest {
  @Document(index = "answers", name = "Answer")
  record Answer(
      @Id String id,
      @Text String text,
      String language,
      @DenseVector(dimensions = 3) List<Float> embedding) {}

  @VectorTest
  void wordsAndMeaning(Engine engine) {
    SearchClient client = engine.client();
    Index<Answer> answers =
        engine.load(
            ANSWER,
            List.of(
                new Answer("both", "Reset a password", "en", List.of(1f, 0.1f, 0f)),
                new Answer("meaning", "Locked out", "en", List.of(1f, 0.5f, 0f)),
                new Answer("dutch", "Reset", "nl", List.of(1f, 0f, 0f))));
    String question = "reset";
    float[] vector = {1, 0, 0};

    Query<Answer> english = ANSWER.language.eq("en");
    Search<Answer> byWords = answers.search().where(ANSWER.text.match(question), english);
    Search<Answer> byMeaning =
        answers.search().where(ANSWER.embedding.knn(vector, 100).filter(english));
    List<Answer> best = client.hybridSearch(Hybrid.of(byWords, byMeaning).size(20)).documents();

    assertThat(best).map(Answer::id).containsExactly("both", "meaning");
  }

  @Test
  void aVectorSearchInEachDialect() {
    Search<Answer> nearest = ANSWER.search().where(ANSWER.embedding.knn(new float[] {1, 0, 0}, 5));

    assertShows("vectors.md", "On Elasticsearch", nearest.toJson(Dialect.ELASTICSEARCH));
    assertShows("vectors.md", "On OpenSearch", nearest.toJson(Dialect.OPENSEARCH));
  }
}
