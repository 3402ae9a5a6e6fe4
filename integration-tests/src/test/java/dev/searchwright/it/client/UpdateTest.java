package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.client.Written;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Note.Person;
import dev.searchwright.fixtures.client.NoteQuery;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import dev.searchwright.value.Script;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class UpdateTest {
  private static final String NO_PAINLESS =
      "the slim build has neither Painless nor the by-query APIs";
  private static final Update<Note> UPDATE = Update.of(NOTE);

  @EngineTest
  void changesTheNamedFieldsAndNoOthers(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<Person> editors = List.of(new Person("Bo", "SE"));
    LocalDateTime due = LocalDateTime.of(2026, 3, 4, 5, 6);
    client.index(
        notes,
        new Note(
            "a",
            1,
            "old",
            List.of("x", "y"),
            new Person("Ann", "DE"),
            editors,
            null,
            new GeoPoint(1, 2),
            null,
            "old-host"));

    client.update(
        notes,
        "a",
        Update.of(NOTE)
            .set(NOTE.author.country, "FR")
            .set(NOTE.due, due)
            .setAll(NOTE.tags, List.of("z"))
            .clear(NOTE.text));
    client.update(
        notes,
        "a",
        UPDATE.set(NOTE.host, "new-host").set(NOTE.place, new GeoPoint(3, 4)),
        WriteOptions.defaults().refresh());

    assertThat(client.get(notes, "a"))
        .contains(
            new Note(
                "a",
                1,
                null,
                List.of("z"),
                new Person("Ann", "FR"),
                editors,
                due,
                new GeoPoint(3, 4),
                null,
                "new-host"));
    assertThat(
            engine.call("GET", "/" + notes.indexName() + "/_source/a", null).path("due").asText())
        .isEqualTo("04.03.2026 05:06:00");
    assertThat(client.count(notes.search().where(NOTE.due.eq(due)).where(NOTE.host.eq("new-host"))))
        .isEqualTo(1);
    assertThat(client.count(notes.search().where(NOTE.host.eq("old-host")))).isZero();
  }

  @EngineTest
  void upsertsOnlyWhenAskedTo(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Update<Note> update = UPDATE.set(NOTE.rank, 2);
    assertThat(
            catchThrowableOfType(SearchException.class, () -> client.update(notes, "a", update))
                .type())
        .contains("document_missing_exception");

    assertThat(client.update(notes, "a", update.upsert(Note.of("a", 1))).created()).isTrue();
    assertThat(client.get(notes, "a")).contains(Note.of("a", 1));
    Written changed = client.update(notes, "a", update.upsert(Note.of("a", 1)));
    assertThat(client.get(notes, "a")).contains(Note.of("a", 2));
    assertThat(client.update(notes, "a", update).version())
        .as("an update that changes nothing")
        .isEqualTo(changed.version());
  }

  @Test
  void refusesWhatWouldDamageADocument() {
    refused(() -> UPDATE.set(NOTE.tags, "z"), "tags is a list: use setAll");
    refused(() -> UPDATE.setAll(NOTE.rank, List.of(1)), "rank is not a list: use set");
    refused(() -> UPDATE.set(NOTE.editors.name, "Cy"), "editors.name lies in the list editors");
    refused(() -> UPDATE.clear(NOTE.editors.name), "editors.name lies in the list editors");
    refused(() -> UPDATE.set(NOTE.text.keyword, "x"), "text.keyword is not in the document");
    refused(() -> UPDATE.set(NOTE.author, new Person("Cy", null)), "author is not a plain value");
    refused(() -> UPDATE.set(NOTE.pages, Range.gte(1)), "pages is stored as an object");
    refused(() -> UPDATE.set(NOTE.id, "b"), "id is the document's id");
    refused(
        () -> UPDATE.clear(NOTE.author).set(NOTE.author.name, "Cy"),
        "author and a field in it cannot both");
    refused(() -> UPDATE.set(NOTE.rank, 1).script(Script.of("1")), "either values or a script");
    refused(() -> UPDATE.set(NOTE.rank, 1).upsert(Note.of("b", 1)), "has the id \"b\", not \"a\"");
    refused(() -> UPDATE, "needs set, setAll, clear or script");
  }

  private static void refused(Supplier<Update<Note>> update, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Replay.mute().update(NOTE, "a", update.get()))
        .withMessageContaining(message);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = NO_PAINLESS)
  void runsAScriptWithParameters(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Script raise = Script.of("ctx._source.rank += params.by").param("by", 5);
    Update<Note> update = Update.of(NOTE).script(raise).upsert(Note.of("a", 1));

    client.update(notes, "a", update);
    client.update(notes, "a", update);

    assertThat(client.get(notes, "a")).contains(Note.of("a", 6));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = NO_PAINLESS)
  void updatesAndDeletesByQuery(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(5));

    assertThat(
            client.updateByQuery(
                notes,
                NOTE.rank.gte(3),
                Script.of("ctx._source.rank *= params.by").param("by", 10)))
        .isEqualTo(2);
    client.refresh(notes);
    assertThat(client.deleteByQuery(notes, NOTE.rank.lt(2))).isEqualTo(2);
    assertThat(Fixtures.stored(engine, notes))
        .extracting(Note::rank)
        .containsExactlyInAnyOrder(2, 30, 40);
    assertThat(client.deleteByQuery(notes, Queries.matchAll())).isEqualTo(3);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = NO_PAINLESS)
  void aByQueryThatFailsSaysHowFarItCame(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    engine.call("PUT", "/" + notes.indexName() + "/_settings", "{\"refresh_interval\":-1}");
    engine.add(notes, Note.many(3));
    client.index(notes, Note.of("n1", 7));

    assertThatThrownBy(() -> client.deleteByQuery(notes, Queries.matchAll()))
        .isInstanceOf(ConflictException.class)
        .hasMessageContainingAll("having deleted 2 documents", "[n1]");
    assertThat(Fixtures.stored(engine, notes)).containsExactly(Note.of("n1", 7));
    assertThatThrownBy(
            () ->
                client.updateByQuery(
                    notes, Queries.matchAll(), Script.of("ctx._source.rank = 'high'")))
        .hasMessageContainingAll("having updated 0 documents", "rank");
  }

  @Test
  void matchingEverythingMustBeSaidOutright() {
    Query<Note> absent = Queries.ifPresent((String) null, NOTE.host::eq);
    for (Query<Note> empty :
        List.of(
            absent,
            absent.negate(),
            absent.or(absent),
            NoteQuery.where(),
            Queries.<Note>allOf(List.of()),
            Queries.<Note>bool().filter(absent).mustNot(absent),
            Queries.<Note>bool().should(Queries.<Note>bool().must(absent)).named("all"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Replay.mute().deleteByQuery(NOTE, empty))
          .withMessageContaining("Queries.matchAll()");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Replay.mute().updateByQuery(NOTE, empty, Script.of("1")));
    }
  }
}
