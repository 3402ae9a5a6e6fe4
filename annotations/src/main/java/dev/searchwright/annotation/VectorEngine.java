package dev.searchwright.annotation;

/** The library with which OpenSearch searches vectors. Elasticsearch always uses Lucene. */
public enum VectorEngine {
  /** Lucene, which every installation of the k-NN plugin has. */
  LUCENE,
  /** Faiss, which needs the plugin's native libraries. */
  FAISS
}
