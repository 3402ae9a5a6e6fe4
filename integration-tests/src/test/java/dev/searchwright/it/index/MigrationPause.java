package dev.searchwright.it.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.Migration;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures how long a migration refuses writers, under constant writes and deletes. It runs only
 * when it is named.
 */
class MigrationPause {
  @EngineTest
  void measure(Engine engine) {
    int count = Integer.getInteger("documents", 100_000);
    Index<Item> items = Item.oldIndex(engine, "", 0);
    // Each hundredth is one that the traffic replaces or deletes, so its changes are spread over
    // the index.
    List<Item> all =
        IntStream.range(0, count)
            .mapToObj(i -> new Item(i % 100 == 0 ? "w" + i / 100 : "i" + i, "Item number " + i, i))
            .toList();
    engine.client().bulk(items, all);
    engine.client().refresh(items);
    try (Traffic traffic =
        Traffic.writing(
            engine.client(),
            items,
            all.stream().filter(item -> item.id().startsWith("w")).toList())) {
      long start = System.nanoTime();
      Migration done = engine.client().migrate(items);
      System.out.printf(
          Locale.ROOT,
          "%s, %,d documents: took %.1f s, and refused writers for %d ms%n",
          engine.kind(),
          count,
          (System.nanoTime() - start) / 1e9,
          done.writesRefused().toMillis());
      traffic.assertNothingIsLost();
      assertThat(engine.client().count(items.search().where(ItemFields.ITEM.id.prefix("i"))))
          .isEqualTo(count - count / 100);
    }
  }
}
