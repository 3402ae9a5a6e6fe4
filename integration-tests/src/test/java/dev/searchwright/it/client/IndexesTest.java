package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.client.Update;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexesTest {
  @EngineTest
  void createsAndDeletesAnIndexOfAnyName(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = NOTE.index(engine.newIndexName("client") + "+é%&=;");
    assertThat(client.indexExists(notes)).isFalse();

    client.createIndex(notes);

    assertThat(client.indexExists(notes)).isTrue();
    SearchException again =
        catchThrowableOfType(SearchException.class, () -> client.createIndex(notes));
    assertThat(again.status()).isEqualTo(400);
    assertThat(again.type()).contains("resource_already_exists_exception");
    assertThat(again.rootCause().orElseThrow()).contains(notes.indexName());
    assertThat(client.deleteIndex(notes)).isTrue();
    assertThat(client.deleteIndex(notes)).isFalse();
    assertThat(client.indexExists(notes.index(notes.indexName() + "*"))).isFalse();
  }

  @EngineTest
  void aSlashInANameSelectsNoOtherApi(Engine engine) {
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(1));
    SearchClient client = engine.client();

    assertThat(client.deleteIndex(notes.index(notes.indexName() + "/_doc/n0"))).isFalse();
    assertThat(client.exists(notes, "n0")).isTrue();
  }

  @EngineTest
  void switchesAnAlias(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> old = engine.add(Fixtures.create(engine, NOTE), Note.many(1));
    Index<Note> fresh = engine.add(Fixtures.create(engine, NOTE), Note.many(2));
    Index<Note> alias = NOTE.index(engine.newIndexName("alias"));

    client.switchAlias(alias, old);
    assertThat(client.count(alias.search())).isEqualTo(1);
    client.switchAlias(alias, fresh);
    client.switchAlias(alias, fresh);
    assertThat(client.count(alias.search())).isEqualTo(2);

    assertThatThrownBy(() -> client.switchAlias(alias, NOTE.index(engine.newIndexName("absent"))))
        .hasMessageContaining("index_not_found");
    assertThat(client.count(alias.search())).isEqualTo(2);
    assertThat(client.indexExists(alias)).isTrue();
    assertThatThrownBy(() -> client.deleteIndex(alias)).hasMessageContaining("alias");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "notes-*", "_all", "a,b", "-a", "_template"})
  void aPatternNeverReachesAWrite(String name) {
    List<Transport.Request> sent = new ArrayList<>();
    SearchClient client =
        Replay.client(
            request -> {
              sent.add(request);
              return Exchange.response(200, "{}");
            });
    Index<Note> many = NOTE.index(name);
    for (Runnable write :
        List.<Runnable>of(
            () -> client.createIndex(many),
            () -> client.deleteIndex(many),
            () -> client.updateMapping(many),
            () -> client.index(many, Note.of("a", 1)),
            () -> client.bulk(many, Note.many(1)),
            () -> client.update(many, "a", Update.of(NOTE).set(NOTE.rank, 1)),
            () -> client.delete(many, "a"),
            () -> client.deleteByQuery(many, NOTE.rank.eq(1)),
            () -> client.updateByQuery(many, NOTE.rank.eq(1), Script.of("1")),
            () -> client.switchAlias(many, NOTE),
            () -> client.switchAlias(NOTE, many))) {
      assertThatIllegalArgumentException()
          .isThrownBy(write::run)
          .withMessageContaining("one index or alias");
    }
    assertThat(sent).isEmpty();
  }
}
