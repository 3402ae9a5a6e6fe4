package dev.searchwright;

/** The family of engine that a request is written for, where the two differ. */
public enum Dialect {
  /** Elasticsearch 8 and later. */
  ELASTICSEARCH,
  /** OpenSearch 2 and later. */
  OPENSEARCH
}
