package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.NeedsDistributions;
import dev.searchwright.it.engine.PrivateEngine;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@NeedsDistributions
class RestartTest {
  private static final int TOTAL = 30_000;

  @ParameterizedTest
  @EnumSource(names = {"ELASTICSEARCH", "OPENSEARCH_3"})
  void aCrashInMidLoadLosesAndDoublesNothing(EngineKind kind) throws InterruptedException {
    try (PrivateEngine own = PrivateEngine.of(kind).start();
        SearchClient patient =
            SearchClient.builder(own.uri()).retries(40, Duration.ofMillis(100)).build()) {
      Engine engine = own.engine();
      Index<Note> notes = Fixtures.create(engine, NOTE);
      Index<Event> events = Fixtures.create(engine, EVENT);
      CountDownLatch underWay = new CountDownLatch(2);
      CompletableFuture<Boolean> killed = new CompletableFuture<>();
      CompletableFuture<Ledger> withIds =
          load(patient, notes, i -> Note.of("n" + i, i), underWay, killed);
      CompletableFuture<Ledger> withoutIds = load(patient, events, Event::new, underWay, killed);

      assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();
      own.kill();
      killed.complete(true);
      own.restart();

      assertThat(withIds.join().failures())
          .as("documents with ids, which may be sent again")
          .isEmpty();
      assertThat(withoutIds.join().written()).isGreaterThan(TOTAL / 2);
      withIds
          .join()
          .assertMatches(TOTAL, Fixtures.stored(engine, notes).stream().map(Note::rank).toList());
      withoutIds
          .join()
          .assertMatches(
              TOTAL, Fixtures.stored(engine, events).stream().map(Event::number).toList());
    }
  }

  /**
   * Loads on a thread of its own, and holds the last batches back until the engine has been killed.
   */
  private static <D> CompletableFuture<Ledger> load(
      SearchClient client,
      Index<D> index,
      IntFunction<D> document,
      CountDownLatch underWay,
      CompletableFuture<Boolean> killed) {
    BulkOptions<D> options =
        BulkOptions.of(index)
            .onProgress(
                progress -> {
                  long read = progress.written() + progress.failed();
                  if (read == 2000) {
                    underWay.countDown();
                  } else if (read == TOTAL - 2000) {
                    killed.join();
                  }
                });
    return CompletableFuture.supplyAsync(
        () ->
            Ledger.of(
                () -> client.bulk(index, IntStream.range(0, TOTAL).mapToObj(document), options)),
        task -> new Thread(task).start());
  }
}
