package dev.searchwright.annotation;

/** How the nearest vectors are found. */
public enum VectorMethod {
  /** In a graph, which is fast and may miss some. */
  HNSW,
  /** By comparing all of them. Only Elasticsearch has this. */
  FLAT
}
