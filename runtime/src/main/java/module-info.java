/** Typed queries, aggregations and results for Elasticsearch and OpenSearch, with their client. */
module dev.searchwright {
  requires transitive dev.searchwright.client;
  requires transitive dev.searchwright.core;
  requires transitive dev.searchwright.summaries;
}
