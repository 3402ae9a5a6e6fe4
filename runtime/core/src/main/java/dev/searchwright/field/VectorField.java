package dev.searchwright.field;

import dev.searchwright.query.VectorQueries;

/**
 * A dense vector: {@code dense_vector} in Elasticsearch, {@code knn_vector} in OpenSearch.
 *
 * @param <S> its scope
 */
public final class VectorField<S> extends Descriptor<S, float[]> implements VectorQueries<S> {
  /** For generated code. */
  public VectorField(Declaration declaration) {
    super(declaration);
  }
}
