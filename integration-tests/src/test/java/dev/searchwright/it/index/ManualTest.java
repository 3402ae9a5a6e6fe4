package dev.searchwright.it.index;

import static dev.searchwright.it.index.ItemFields.ITEM;
import static dev.searchwright.it.index.LogLineFields.LOG_LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The examples of docs/indexes.md. */
class ManualTest {
  @Document(index = "app-log", name = "LogLine")
  record LogLine(@JsonProperty("@timestamp") Instant time, @Text String message) {}

  @EngineTest
  void migrating(Engine engine) {
    SearchClient client = engine.client();
    Index<Item> items = Item.oldIndex(engine, "", 2);
    List<String> log = new ArrayList<>();

    log.add(client.planMigration(items).toString());
    Migration done =
        client.migrate(items, MigrationOptions.defaults().onProgress(p -> log.add(p.toString())));
    done.oldIndexes().forEach(old -> client.deleteIndex(ITEM.index(old)));

    assertThat(log.get(0))
        .startsWith(
            "NEW_INDEX\n  change: name in "
                + items
                + ": the class declares type text, but the index has type keyword");
    assertThat(Raw.family(engine, items)).isEqualTo(done.newIndexes());
  }

  @EngineTest
  void verifying(Engine engine) {
    SearchClient client = engine.client();
    Index<Item> items = Item.oldIndex(engine, "", 0);

    assertThatIllegalStateException()
        .isThrownBy(
            () -> {
              List<Mismatch> mismatches = client.verify(items);
              if (!mismatches.isEmpty()) {
                throw new IllegalStateException(mismatches.toString());
              }
            })
        .withMessageContaining("stock");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its slim build has no data stream API")
  void aDataStream(Engine engine) {
    SearchClient client = engine.client();
    Index<LogLine> log = LOG_LINE.index(engine.newIndexName("stream"));
    List<LogLine> lines = List.of(new LogLine(Instant.EPOCH, "Started"));

    client.createDataStream(log);
    client.bulk(log, lines);
    client.rollOver(log);

    client.refresh(log);
    assertThat(client.search(log.search()).documents()).isEqualTo(lines);
  }
}
