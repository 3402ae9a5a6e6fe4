package dev.searchwright.bench;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.List;

/** The work that is measured over HTTP, as one library's default transport does it. */
interface Client extends Closeable {
  List<String> ALL = List.of(Contender.SEARCHWRIGHT, Contender.ELASTICSEARCH, Contender.OPENSEARCH);

  /** No library: see {@link BareClient}. */
  String BARE = "HTTP alone";

  /** The most threads that share a client. The official ones get as many connections. */
  int THREADS = 16;

  int BATCH = 1000;

  static Client named(String name, URI node) {
    return switch (name) {
      case Contender.SEARCHWRIGHT -> new SearchwrightClient(node);
      case Contender.ELASTICSEARCH -> new ElasticsearchJavaClient(node);
      case Contender.OPENSEARCH -> new OpenSearchJavaClient(node);
      case BARE -> new BareClient(node);
      default -> throw new IllegalArgumentException(name + " is not one of " + ALL);
    };
  }

  /** Runs the request of a {@link Contender}, and returns its documents. */
  List<Item> search(Input input) throws IOException;

  /** Stores documents in batches, one at a time, and throws if any fails. */
  void load(List<Item> items) throws IOException;
}
