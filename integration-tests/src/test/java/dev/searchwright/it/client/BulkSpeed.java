package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.BulkLines;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Prints how much faster four batches in flight load than one, where each exchange takes 20 ms
 * longer. It runs only when it is named: see docs/bulk.md.
 */
class BulkSpeed {
  private static final int ROUNDS = 5;
  private static final int DOCUMENTS = 12_000;
  private static final int DELAY_MILLIS = 20;

  @Test
  void onAMock() {
    FaultProxy.Rule acceptAll =
        exchange -> {
          Thread.sleep(DELAY_MILLIS);
          exchange.send(
              200,
              BulkLines.of(exchange.body).stream()
                  .map(BulkLines::success)
                  .collect(Collectors.joining(",", "{\"items\":[", "]}")));
        };
    try (FaultProxy server = FaultProxy.alone(acceptAll);
        SearchClient client = SearchClient.connect(server.uri())) {
      compare("mock", options -> millis(client, NOTE, options));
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
          options -> {
            Index<Note> notes = Fixtures.create(engine, NOTE);
            long millis = millis(client, notes, options);
            engine.client().deleteIndex(notes);
            return millis;
          });
    }
  }

  private static void compare(String server, ToLongFunction<BulkOptions<Note>> load) {
    for (int batchSize : List.of(100, 1000)) {
      BulkOptions<Note> options = BulkOptions.of(NOTE).batchSize(batchSize);
      load.applyAsLong(options.inFlight(4));
      long[] one = new long[ROUNDS];
      long[] four = new long[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        one[round] = load.applyAsLong(options);
        four[round] = load.applyAsLong(options.inFlight(4));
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

  private static long millis(SearchClient client, Index<Note> notes, BulkOptions<Note> options) {
    List<Note> source = Note.many(DOCUMENTS);
    long start = System.nanoTime();
    assertThat(client.bulk(notes, source, options)).isEqualTo(DOCUMENTS);
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static long median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[ROUNDS / 2];
  }
}
