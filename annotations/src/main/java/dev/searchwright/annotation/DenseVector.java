package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a {@code float[]} or {@code List<Float>} as a dense vector, for nearest-neighbour search.
 *
 * <pre>{@code
 * @DenseVector(dimensions = 384, quantized = false, m = 32) float[] embedding
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DenseVector {
  /** The length of every vector, from 1 to 4096. */
  int dimensions();

  /** How nearness is measured. */
  Similarity similarity() default Similarity.COSINE;

  /**
   * Whether the engine may search rounded copies of the vectors, which take less memory and give
   * approximate scores. Elasticsearch then does, and OpenSearch does not. With false both score
   * alike.
   */
  boolean quantized() default true;

  /** How the nearest vectors are found. */
  VectorMethod method() default VectorMethod.HNSW;

  /** The library that OpenSearch uses. */
  VectorEngine engine() default VectorEngine.LUCENE;

  /** The neighbours of each vector in the graph, from 2 to 512; 0 for the engine's default, 16. */
  int m() default 0;

  /**
   * The candidates weighed for each vector as the graph is built, from 2 to 3200; 0 for the
   * engine's default, 100.
   */
  int efConstruction() default 0;
}
