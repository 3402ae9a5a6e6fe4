package dev.searchwright.query;

import dev.searchwright.internal.schema.FieldModel;

/**
 * Queries on dense vectors.
 *
 * @param <S> the field's scope
 */
public interface VectorQueries<S> extends Searchable<S, float[]> {
  /**
   * Matches about the {@code k} nearest vectors of each shard, and ranks the nearest first. {@code
   * k} is from 1 to 10,000, and the search's {@code size} still limits the hits.
   */
  default KnnQuery<S> knn(float[] vector, int k) {
    return KnnQuery.of(FieldModel.of(this), vector, k);
  }
}
