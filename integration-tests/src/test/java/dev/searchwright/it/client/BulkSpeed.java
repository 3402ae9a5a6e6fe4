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
import java.util.List;
import java.util.Locale;

/**
 * Prints how much faster four batches in flight load than one, where each exchange takes 20 ms
 * longer. It runs only when it is named: see docs/client.md.
 */
class BulkSpeed {
  private static final int ROUNDS = 5;
  private static final List<Note> NOTES = Note.many(10_000);

  @EngineTest
  void measure(Engine engine) {
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> {
                  Thread.sleep(20);
                  exchange.pass();
                });
        SearchClient client = SearchClient.connect(proxy.uri())) {
      for (int batchSize : List.of(100, 1000)) {
        BulkOptions<Note> options = BulkOptions.of(NOTE).batchSize(batchSize);
        millis(engine, client, options.inFlight(4));
        long[] one = new long[ROUNDS];
        long[] four = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          one[round] = millis(engine, client, options);
          four[round] = millis(engine, client, options.inFlight(4));
        }
        System.out.printf(
            Locale.ROOT,
            "%s, batches of %d: one in flight %d ms, four %d ms, %.1f times as fast%n",
            engine.kind(),
            batchSize,
            median(one),
            median(four),
            (double) median(one) / median(four));
      }
    }
  }

  private static long millis(Engine engine, SearchClient client, BulkOptions<Note> options) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    long start = System.nanoTime();
    assertThat(client.bulk(notes, NOTES, options)).isEqualTo(NOTES.size());
    long millis = (System.nanoTime() - start) / 1_000_000;
    engine.client().deleteIndex(notes);
    return millis;
  }

  private static long median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[ROUNDS / 2];
  }
}
