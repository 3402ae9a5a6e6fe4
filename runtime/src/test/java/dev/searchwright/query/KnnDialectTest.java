package dev.searchwright.query;

import static dev.searchwright.fixtures.documents.EmbeddingFields.EMBEDDING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.Dialect;
import dev.searchwright.fixtures.documents.Embedding;
import dev.searchwright.search.Search;
import org.junit.jupiter.api.Test;

/** The engines spell {@code knn} differently. */
class KnnDialectTest {

  @Test
  void knnInOpenSearchsDialect() {
    Search<Embedding> search =
        EMBEDDING
            .search()
            .where(
                EMBEDDING
                    .vector
                    .knn(new float[] {0.1f, 1}, 2)
                    .candidates(50)
                    .filter(EMBEDDING.kind.eq("x"))
                    .boost(2));
    assertThat(search.toJson(Dialect.OPENSEARCH))
        .contains(
            "{'knn':{'vector':{'vector':[0.1,1.0],'boost':2.0,'filter':{'term':{'kind':{'value':'x'}}},'k':2,'rescore':{'oversample_factor':25.0}}}}"
                .replace('\'', '"'));
    assertThatIllegalStateException().isThrownBy(search::toJson).withMessageContaining("Dialect");
  }
}
