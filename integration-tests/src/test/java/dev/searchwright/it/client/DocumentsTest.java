package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.Version;
import dev.searchwright.client.Versioned;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.client.Written;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.Map;

class DocumentsTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  @EngineTest
  void writesReadsAndDeletes(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);

    assertThat(client.index(notes, Note.of("a", 1)).created()).isTrue();
    assertThat(client.index(notes, Note.of("a", 2), PLAIN.refresh()).created()).isFalse();

    assertThat(client.count(notes.search())).isEqualTo(1);
    assertThat(client.get(notes, "a")).contains(Note.of("a", 2));
    assertThat(client.exists(notes, "a")).isTrue();
    assertThat(client.delete(notes, "a")).isTrue();
    assertThat(client.delete(notes, "a")).isFalse();
    assertThat(client.exists(notes, "a")).isFalse();
    assertThat(client.get(notes, "a")).isEmpty();
  }

  @EngineTest
  void aWriteSaysWhereItWentAndWhetherItChangedAnything(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Index<Note> alias = NOTE.index(engine.newIndexName("alias"));
    engine.client().switchAlias(alias, notes);
    Update<Note> promotion = Update.of(NOTE).set(NOTE.rank, 2);

    assertThat(engine.client().index(alias, Note.of("a", 1)).index()).isEqualTo(notes.indexName());
    assertThat(engine.client().update(alias, "a", promotion).changed()).isTrue();
    assertThat(engine.client().update(alias, "a", promotion).changed()).isFalse();
  }

  @EngineTest
  void aMissingIndexIsNotAMissingDocument(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> absent = NOTE.index(engine.newIndexName("client"));
    for (Runnable read :
        List.<Runnable>of(
            () -> client.get(absent, "a"),
            () -> client.exists(absent, "a"),
            () -> client.delete(absent, "a"),
            () -> client.multiGet(absent, List.of("a")))) {
      assertThat(catchThrowableOfType(SearchException.class, read::run).type())
          .contains("index_not_found_exception");
    }
  }

  @EngineTest
  void theEngineMakesUpAnIdWhereThereIsNone(Engine engine) {
    SearchClient client = engine.client();
    Index<Event> events = Fixtures.create(engine, EVENT);
    Written first = client.index(events, new Event(1));
    Written second = client.index(events, new Event(2), PLAIN.createOnly());

    assertThat(client.multiGet(events, List.of(second.id(), "nobody", first.id())))
        .containsExactly(Map.entry(second.id(), new Event(2)), Map.entry(first.id(), new Event(1)));
    assertThat(client.multiGet(events, List.of())).isEmpty();
  }

  @EngineTest
  void aStaleWriteIsAConflict(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    client.index(notes, Note.of("a", 1));

    Versioned<Note> read = client.getVersioned(notes, "a").orElseThrow();
    WriteOptions unchanged = WriteOptions.defaults().ifUnchanged(read.version());
    Written written =
        client.update(
            notes, "a", Update.of(NOTE).set(NOTE.rank, read.document().rank() + 1), unchanged);

    for (Runnable stale :
        List.<Runnable>of(
            () -> client.index(notes, Note.of("a", 9), unchanged),
            () -> client.index(notes, Note.of("a", 9), PLAIN.createOnly()),
            () -> client.update(notes, "a", Update.of(NOTE).set(NOTE.rank, 9), unchanged),
            () -> client.delete(notes, "a", unchanged))) {
      assertThat(catchThrowableOfType(ConflictException.class, stale::run).status()).isEqualTo(409);
    }
    assertThat(client.get(notes, "a")).contains(Note.of("a", 2));
    assertThat(client.delete(notes, "a", PLAIN.ifUnchanged(written.version()))).isTrue();
  }

  @EngineTest
  void routingReachesEveryOperation(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.sharded(engine, NOTE.index(engine.newIndexName("client")));
    String routing = "a&b=c é";
    List<String> ids = Note.many(12).stream().map(Note::id).toList();
    client.bulk(notes, Note.many(6), BulkOptions.of(NOTE).routing(note -> routing));
    Note.many(12).subList(6, 12).forEach(note -> client.index(notes, note, PLAIN.routing(routing)));
    client.refresh(notes);

    assertThat(client.multiGet(notes, ids)).hasSizeLessThan(12);
    assertThat(client.multiGet(notes, ids, routing)).hasSize(12);
    assertThat(client.stream(notes.search().routing(routing))).hasSize(12);
    assertThat(client.count(notes.search().routing(routing))).isEqualTo(12);
    for (String id : ids) {
      Version version = client.getVersioned(notes, id, routing).orElseThrow().version();
      client.update(
          notes,
          id,
          Update.of(NOTE).set(NOTE.rank, -1),
          PLAIN.routing(routing).ifUnchanged(version));
      assertThat(client.get(notes, id, routing)).contains(Note.of(id, -1));
      assertThat(client.exists(notes, id, routing)).isTrue();
      assertThat(client.delete(notes, id, PLAIN.routing(routing))).isTrue();
    }
  }

  @EngineTest
  void anyIdStaysOneSegment(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<String> ids =
        List.of(
            "a/b",
            "../other",
            ".",
            "..",
            "a b+c",
            "50%",
            "%2F",
            "?refresh=true",
            "#x",
            "_search",
            "_mget",
            "*",
            "a,b",
            "a;b",
            "\"\\\n",
            " ",
            "é😀",
            "x".repeat(512));
    for (String id : ids) {
      assertThat(client.index(notes, Note.of(id, 1)).id()).isEqualTo(id);
      client.update(notes, id, Update.of(NOTE).set(NOTE.rank, 2));
      assertThat(client.get(notes, id)).contains(Note.of(id, 2));
    }
    client.bulk(notes, ids.stream().map(id -> Note.of(id, 3)));
    assertThat(Fixtures.stored(engine, notes))
        .extracting(Note::id)
        .containsExactlyInAnyOrderElementsOf(ids);
    assertThat(client.multiGet(notes, ids).keySet()).containsExactlyElementsOf(ids);
    assertThat(ids).allMatch(id -> client.delete(notes, id));
  }

  @EngineTest
  void aDocumentThatCannotBeBoundNamesItsIndexIdAndField(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = NOTE.index(engine.newIndexName("client"));
    engine.call("PUT", "/" + notes.indexName() + "/_doc/odd?refresh=true", "{\"rank\":\"high\"}");
    for (Runnable read :
        List.<Runnable>of(
            () -> client.get(notes, "odd"),
            () -> client.multiGet(notes, List.of("odd")),
            () -> client.search(notes.search()).documents(),
            () -> client.stream(notes.search()).forEach(note -> {}))) {
      assertThatThrownBy(read::run)
          .isInstanceOf(SearchException.class)
          .hasMessageContainingAll(notes.indexName(), "\"odd\"", "rank");
    }
    assertThat(Fixtures.openSnapshots(engine, notes)).isZero();
  }
}
