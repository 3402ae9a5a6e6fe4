package dev.searchwright.sample;

import dev.searchwright.SearchException;
import dev.searchwright.client.Migration;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;

/** Indexes under names of this run's own. It deletes the ones that it created, and no others. */
final class ScratchIndexes implements AutoCloseable {
  private final SearchClient client;
  private final String prefix =
      "searchwright-shop-" + UUID.randomUUID().toString().substring(0, 8) + "-";
  private final Deque<Index<?>> created = new ArrayDeque<>();

  ScratchIndexes(SearchClient client) {
    this.client = client;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Creating fails if the name is taken, so nobody else's index is ever written or deleted. */
  synchronized <D> Index<D> create(Index<D> type) {
    Index<D> index = type.index(prefix + type.indexName());
    client.createIndex(index);
    created.add(index);
    return index;
  }

  /**
   * Takes on the indexes that a migration has made of one of its own, whose name is now an alias.
   */
  synchronized void replace(Index<?> migrated, Migration done) {
    created.remove(migrated);
    done.oldIndexes().forEach(name -> created.add(migrated.index(name)));
    done.newIndexes().forEach(name -> created.add(migrated.index(name)));
  }

  @Override
  public synchronized void close() {
    while (!created.isEmpty()) {
      Index<?> index = created.remove();
      try {
        client.deleteIndex(index);
      } catch (SearchException e) {
        System.err.println(
            "Could not delete the index " + index.indexName() + ": " + e.getMessage());
      }
    }
  }
}
