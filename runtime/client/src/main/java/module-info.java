/** The HTTP client for Elasticsearch and OpenSearch. */
@SuppressWarnings("module") // The module that shares its internals is compiled after it.
module dev.searchwright.client {
  requires transitive dev.searchwright.core;
  requires java.net.http;

  exports dev.searchwright.client;
  exports dev.searchwright.internal.http to
      dev.searchwright.spring,
      dev.searchwright.summaries;
}
