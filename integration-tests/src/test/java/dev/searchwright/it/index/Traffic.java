package dev.searchwright.it.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A thread that writes and deletes, and one that counts the items that are never touched. */
final class Traffic implements AutoCloseable {
  private final SearchClient client;
  private final Index<Item> items;

  private final Map<String, Item> acknowledged = new ConcurrentHashMap<>();
  private final List<CompletableFuture<Void>> threads;
  private final int ids;
  private volatile boolean stopped;

  private Traffic(
      SearchClient client, Index<Item> items, List<Item> existing, List<Runnable> readers) {
    this.ids = Math.max(200, existing.size());
    existing.forEach(item -> acknowledged.put(item.id(), item));
    this.client = client;
    this.items = items;
    this.threads =
        Stream.concat(
                Stream.<Runnable>of(this::write),
                readers.stream().map(reader -> () -> repeat(reader)))
            .map(loop -> CompletableFuture.runAsync(loop, task -> new Thread(task).start()))
            .toList();
  }

  /** Replaces and deletes these items of the index, whose ids are w0, w1 and so on. */
  static Traffic writing(SearchClient client, Index<Item> items, List<Item> existing) {
    return new Traffic(client, items, existing, List.of());
  }

  /** The index must hold so many of {@link Item#many}. */
  static Traffic writingAndCounting(SearchClient client, Index<Item> items, int untouched) {
    return new Traffic(
        client,
        items,
        List.of(),
        List.of(
            () ->
                assertThat(client.count(items.search().where(ItemFields.ITEM.id.prefix("i"))))
                    .isEqualTo(untouched)));
  }

  private void write() {
    Random random = new Random(1);
    for (long version = 0; !stopped; version++) {
      Item item = new Item("w" + random.nextInt(ids), "written", version);
      try {
        if (random.nextInt(3) == 0) {
          client.delete(items, item.id());
          acknowledged.remove(item.id());
        } else {
          client.index(items, item);
          acknowledged.put(item.id(), item);
        }
      } catch (SearchException refused) {
        assertThat(refused.type()).as(refused.getMessage()).contains("cluster_block_exception");
      }
    }
  }

  private void repeat(Runnable reader) {
    while (!stopped) {
      reader.run();
      Io.run(() -> Thread.sleep(5));
    }
  }

  void assertNothingIsLost() {
    close();
    client.refresh(items);
    assertThat(acknowledged).isNotEmpty();
    assertThat(
            client.stream(items.search().where(ItemFields.ITEM.id.prefix("w")))
                .collect(Collectors.toMap(Item::id, item -> item)))
        .isEqualTo(acknowledged);
  }

  @Override
  public void close() {
    stopped = true;
    threads.forEach(CompletableFuture::join);
  }
}
