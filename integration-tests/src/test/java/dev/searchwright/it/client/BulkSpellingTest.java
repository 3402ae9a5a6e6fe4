package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.client.Update;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;

/** An update in bulk replaces a value however the stored document spells its field. */
class BulkSpellingTest {
  private static final Update<Note> RENAME = Update.of(NOTE).set(NOTE.author.name, "Bob");

  private static void store(Engine engine, Index<Note> notes, String id, int rank) {
    engine.call(
        "PUT",
        "/" + notes.indexName() + "/_doc/" + id,
        "{\"id\":\"" + id + "\",\"rank\":" + rank + ",\"author.name\":\"Ann\"}");
  }

  private static long count(Engine engine, Index<Note> notes, String name) {
    engine.client().refresh(notes);
    return engine.client().count(notes.search().where(NOTE.author.name.eq(name)));
  }

  @EngineTest
  void onlyTheNewValueMatches(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    store(engine, notes, "dotted", 1);

    BulkProgress totals =
        engine
            .client()
            .bulkWrite(
                notes,
                List.of(
                    BulkOperation.index(Note.of("own", 1)),
                    BulkOperation.update("own", RENAME),
                    BulkOperation.update("dotted", RENAME),
                    BulkOperation.update("new", RENAME.upsert(Note.of("new", 1)))));

    assertThat(totals).isEqualTo(new BulkProgress(4, 0));
    assertThat(count(engine, notes, "Ann")).isZero();
    assertThat(count(engine, notes, "Bob")).isEqualTo(2);
  }

  @EngineTest
  void aWriteThatComesBetweenIsKept(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    store(engine, notes, "a", 1);
    FaultProxy.Rule overtake =
        exchange -> {
          Transport.Response fetched = exchange.forward();
          store(engine, notes, "a", 2);
          exchange.send(fetched);
        };

    try (FaultProxy proxy = FaultProxy.once(engine.uri(), overtake);
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(client.bulkWrite(notes, List.of(BulkOperation.update("a", RENAME))).written())
          .isOne();
      assertThat(proxy.seen()).hasSize(4);
    }

    assertThat(count(engine, notes, "Ann")).isZero();
    assertThat(engine.client().get(notes, "a").orElseThrow())
        .extracting(Note::rank, note -> note.author().name())
        .containsExactly(2, "Bob");
  }
}
