package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongBiFunction;
import org.junit.jupiter.api.Test;

/**
 * Prints how much faster four batches in flight load than one, where each exchange takes 20 ms
 * longer. It runs only when it is named: see docs/bulk.md.
 */
class BulkSpeed {
  private static final int ROUNDS = 3;
  private static final int BATCHES = 40;
  private static final String WRITTEN = "{\"index\":{\"status\":201,\"result\":\"created\"}}";
  private static final int DELAY_MILLIS = 20;

  @Test
  void onAMock() {
    FaultProxy.Rule acceptAll =
        exchange -> {
          Thread.sleep(DELAY_MILLIS);
          int items = (int) exchange.text().lines().count() / 2;
          exchange.send(
              200, "{\"items\":[" + String.join(",", Collections.nCopies(items, WRITTEN)) + "]}");
        };
    try (FaultProxy server = FaultProxy.alone(acceptAll);
        SearchClient client = SearchClient.connect(server.uri())) {
      compare("mock", (source, options) -> millis(client, NOTE, source, options));
    }
  }

  @EngineTest
  void onAnEngine(Engine engine) {
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> {
                  Thread.sleep(DELAY_MILLIS);
                  exchange.pass();
                });
        SearchClient client = SearchClient.connect(proxy.uri())) {
      compare(
          engine.kind().toString(),
          (source, options) -> {
            Index<Note> notes = Fixtures.create(engine, NOTE);
            long millis = millis(client, notes, source, options);
            engine.client().deleteIndex(notes);
            return millis;
          });
    }
  }

  private static void compare(String server, ToLongBiFunction<List<Note>, BulkOptions<Note>> load) {
    for (int batchSize : List.of(100, 1000)) {
      List<Note> source = Note.many(BATCHES * batchSize);
      BulkOptions<Note> options = BulkOptions.of(NOTE).batchSize(batchSize);
      long unusedWarmUp = load.applyAsLong(source, options.inFlight(4));
      long[] one = new long[ROUNDS];
      long[] four = new long[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        one[round] = load.applyAsLong(source, options);
        four[round] = load.applyAsLong(source, options.inFlight(4));
      }
      System.out.printf(
          Locale.ROOT,
          "%s, batches of %d: one in flight %d ms, four %d ms, %.1f times as fast%n",
          server,
          batchSize,
          median(one),
          median(four),
          (double) median(one) / median(four));
    }
  }

  private static long millis(
      SearchClient client, Index<Note> notes, List<Note> source, BulkOptions<Note> options) {
    long start = System.nanoTime();
    assertThat(client.bulk(notes, source, options)).isEqualTo(source.size());
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static long median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[ROUNDS / 2];
  }
}
