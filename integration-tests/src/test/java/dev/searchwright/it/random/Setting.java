package dev.searchwright.it.random;

import dev.searchwright.it.engine.EngineKind;

/** Where a case runs. */
record Setting(Corpus corpus, EngineKind engine) {
  /** Elasticsearch's test build lacks Painless, and the module with several of the aggregations. */
  boolean hasAllModules() {
    return engine != EngineKind.ELASTICSEARCH;
  }
}
