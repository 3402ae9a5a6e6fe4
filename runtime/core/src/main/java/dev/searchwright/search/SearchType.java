package dev.searchwright.search;

/** Where a search takes the frequencies of words from, which decide the scores. */
public enum SearchType {
  /** Each shard uses its own, as by default. */
  QUERY_THEN_FETCH,
  /** All shards' are gathered first: slower, but a score does not depend on a document's shard. */
  DFS_QUERY_THEN_FETCH
}
