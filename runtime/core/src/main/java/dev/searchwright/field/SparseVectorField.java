package dev.searchwright.field;

import dev.searchwright.query.SparseVectorQueries;

/**
 * A map from tokens to weights. Elasticsearch only.
 *
 * @param <S> its scope
 * @param <V> the map's type
 */
public final class SparseVectorField<S, V> extends Descriptor<S, V>
    implements SparseVectorQueries<S, V> {
  /** For generated code. */
  public SparseVectorField(Declaration declaration) {
    super(declaration);
  }
}
