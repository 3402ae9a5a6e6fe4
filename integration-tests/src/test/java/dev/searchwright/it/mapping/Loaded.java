package dev.searchwright.it.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.Query;
import dev.searchwright.query.Sort;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A new index with some documents in it. */
record Loaded<D>(SearchClient client, Index<D> index) implements AutoCloseable {

  static <D> Loaded<D> of(Engine engine, Index<D> type, List<D> documents) {
    Loaded<D> loaded = uncreated(engine, type);
    loaded.client.createIndex(loaded.index);
    return loaded.with(documents);
  }

  /** The index that all of a class's read-only tests share on an engine. Do not close it. */
  @SuppressWarnings("unchecked") // Each is kept under its own type.
  static <D> Loaded<D> shared(Engine engine, Index<D> type, List<D> documents) {
    Map<Index<?>, Index<?>> indexes =
        engine.once(Shared.class, () -> new Shared(new ConcurrentHashMap<>())).indexes;
    return new Loaded<>(
        engine.client(),
        (Index<D>)
            indexes.computeIfAbsent(
                type, unused -> engine.lasting(() -> engine.load(type, documents))));
  }

  private record Shared(Map<Index<?>, Index<?>> indexes) {}

  static <D> Loaded<D> uncreated(Engine engine, Index<D> type) {
    return new Loaded<>(
        SearchClient.connect(engine.uri()), type.index(engine.newIndexName("mapping")));
  }

  Loaded<D> with(List<D> documents) {
    client.bulk(index, documents);
    client.refresh(index);
    return this;
  }

  /** Stores JSON as some other program might have. */
  void putRaw(Engine engine, String id, String json) {
    engine.call("PUT", "/" + index.indexName() + "/_doc/" + id + "?refresh=true", json);
  }

  D get(String id) {
    return client.get(index, id).orElseThrow();
  }

  List<String> ids(Query<D> query) {
    return client.search(index.search().where(query).size(100)).hits().stream()
        .map(Hit::id)
        .sorted()
        .toList();
  }

  List<String> idsBy(Sort<D> order) {
    return client.search(index.search().sort(order).size(100)).hits().stream()
        .map(Hit::id)
        .toList();
  }

  /** What the engine has in its mapping, at a JSON pointer. */
  JsonNode mapping(Engine engine, String pointer) {
    return engine
        .call("GET", "/" + index.indexName() + "/_mapping", null)
        .path(index.indexName())
        .path("mappings")
        .at(pointer);
  }

  <V> List<V> keys(ValueAggregations<D, V> field) {
    var terms = field.terms();
    return client.search(index.search().aggregate(terms)).get(terms).buckets().stream()
        .map(bucket -> bucket.key())
        .toList();
  }

  @Override
  public void close() {
    client.close();
  }
}
