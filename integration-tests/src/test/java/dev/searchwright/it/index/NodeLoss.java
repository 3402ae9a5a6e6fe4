package dev.searchwright.it.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.SearchException;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationOptions;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Cluster;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.NeedsDistributions;
import dev.searchwright.it.engine.PrivateEngine;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Kills a node of three while a load, a stream and a migration are under way. It runs only when it
 * is named, as it takes minutes.
 */
@NeedsDistributions
class NodeLoss {
  private static final int TOTAL = 20_000;
  private static final String SPREAD = "'number_of_shards':3,'number_of_replicas':1";

  @Test
  void nothingIsLostOrDoubled() throws InterruptedException {
    try (Cluster cluster = Cluster.start(EngineKind.OPENSEARCH_3);
        SearchClient client =
            SearchClient.builder(cluster.uris()).retries(12, Duration.ofMillis(100)).build()) {
      PrivateEngine victim = cluster.leader();
      Engine engine =
          cluster.nodes().stream()
              .filter(node -> !node.equals(victim))
              .findAny()
              .orElseThrow()
              .engine();
      Index<Item> loaded = Item.oldIndex(engine, SPREAD, 0);
      Index<Item> streamed = Item.oldIndex(engine, SPREAD, TOTAL);
      Index<Item> migrated = Item.oldIndex(engine, SPREAD, TOTAL);
      cluster.awaitGreen();
      Gate gate = new Gate(new CountDownLatch(3), new CompletableFuture<>());

      CompletableFuture<Long> load =
          background(
              () ->
                  client.bulk(
                      loaded, Item.many(TOTAL).stream().map(item -> gate.passAt(item, TOTAL / 2))));
      CompletableFuture<List<Item>> stream =
          background(
              () ->
                  client.stream(streamed.search())
                      .map(item -> gate.passAt(item, TOTAL / 2))
                      .toList());
      AtomicBoolean copying = new AtomicBoolean();
      CompletableFuture<Migration> migration =
          background(
              () ->
                  client.migrate(
                      migrated,
                      MigrationOptions.defaults()
                          .onProgress(
                              progress -> {
                                if (progress.step() == Step.COPYING
                                    && progress.done() > 0
                                    && !copying.getAndSet(true)) {
                                  gate.pass();
                                }
                              })));
      assertThat(gate.reached.await(2, TimeUnit.MINUTES)).isTrue();
      // They go on as the node dies, so that requests are in flight.
      gate.open.complete(true);
      victim.kill();

      assertThat(load.join()).isEqualTo(TOTAL);
      assertWhole(client, loaded);
      outcome("stream", stream)
          .ifPresent(
              items -> assertThat(new HashSet<>(items)).hasSize(items.size()).hasSize(TOTAL));
      outcome("migration", migration);
      assertWhole(client, migrated);
      client.migrate(migrated);
      assertWhole(client, migrated);
      assertThat(client.verify(migrated)).isEmpty();
      assertThat(Raw.family(engine, migrated)).hasSize(2);
      assertThat(client.delete(migrated, "i0")).isTrue();
    }
  }

  /** Holds each piece of work half-way until all are there. */
  private record Gate(CountDownLatch reached, CompletableFuture<Boolean> open) {
    void pass() {
      reached.countDown();
      open.join();
    }

    Item passAt(Item item, int stock) {
      if (item.stock() == stock) {
        pass();
      }
      return item;
    }
  }

  /** A call may fail, provided that it says so. */
  private static <T> Optional<T> outcome(String what, CompletableFuture<T> call) {
    return call.handle(
            (result, failure) -> {
              System.out.println(
                  "The "
                      + what
                      + (failure == null
                          ? " succeeded"
                          : " failed: " + failure.getCause().getMessage()));
              if (failure != null) {
                assertThat(failure).hasCauseInstanceOf(SearchException.class);
              }
              return Optional.ofNullable(result);
            })
        .join();
  }

  private static void assertWhole(SearchClient client, Index<Item> items) {
    client.refresh(items);
    assertThat(
            client.stream(items.search())
                .sorted(Comparator.comparingLong(Item::stock))
                .toList()
                .equals(Item.many(TOTAL)))
        .as("%s is whole", items)
        .isTrue();
  }

  private static <T> CompletableFuture<T> background(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
