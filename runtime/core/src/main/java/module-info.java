/** Field descriptors, typed queries, aggregations and results, and their JSON. It sends nothing. */
@SuppressWarnings("module") // The modules that share its internals are compiled after it.
module dev.searchwright.core {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.searchwright.annotation;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;

  exports dev.searchwright;
  exports dev.searchwright.aggregation;
  exports dev.searchwright.field;
  exports dev.searchwright.hit;
  exports dev.searchwright.query;
  exports dev.searchwright.search;
  exports dev.searchwright.suggest;
  exports dev.searchwright.value;
  exports dev.searchwright.internal to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.base to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.binding to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.codec to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.json to
      dev.searchwright.client,
      dev.searchwright.spring,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.reply to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.schema to
      dev.searchwright.client,
      dev.searchwright.spring,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.search to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.dialect to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.rules to
      dev.searchwright.client,
      dev.searchwright.summaries;
  exports dev.searchwright.internal.tree to
      dev.searchwright.client,
      dev.searchwright.summaries;
}
