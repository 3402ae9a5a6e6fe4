package dev.searchwright.it.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.search.Index;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/** Clients and indexes for the tests of this package. */
final class Fixtures {
  private Fixtures() {}

  /** A client that hardly pauses between its three retries. */
  static ClientBuilder hasty(URI... nodes) {
    return SearchClient.builder(nodes).retries(3, Duration.ofMillis(1));
  }

  static <D> Index<D> create(Engine engine, Index<D> type) {
    Index<D> index = type.index(engine.newIndexName("client"));
    engine.client().createIndex(index);
    return index;
  }

  /** Creates an index with settings, given as JSON members, and waits for no shard. */
  static <D> Index<D> create(Engine engine, Index<D> index, String settings) {
    String body =
        index
            .mappingJson(engine.client().dialect())
            .replace("\"settings\":{", "\"settings\":{" + settings);
    engine.call("PUT", "/" + index.indexName() + "?wait_for_active_shards=0", body);
    return index;
  }

  /** Creates an index of three shards. */
  static <D> Index<D> sharded(Engine engine, Index<D> index) {
    create(engine, index, "\"number_of_shards\":3");
    engine.call(
        "GET",
        "/_cluster/health/" + index.indexName() + "?wait_for_status=green&timeout=90s",
        null);
    return index;
  }

  /** Every document that the index holds by now. */
  static <D> List<D> stored(Engine engine, Index<D> index) {
    engine.client().refresh(index);
    return engine.client().stream(index.search()).toList();
  }

  /** The number of shard snapshots that are open on the index. */
  static int openSnapshots(Engine engine, Index<?> index) {
    JsonNode stats = engine.call("GET", "/" + index.indexName() + "/_stats/search", null);
    return stats.requiredAt("/_all/total/search/open_contexts").intValue();
  }
}
