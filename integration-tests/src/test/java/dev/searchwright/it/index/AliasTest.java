package dev.searchwright.it.index;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.SearchException;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;

class AliasTest {
  @EngineTest
  void aSwitchKeepsTheFilterRoutingAndWriteFlag(Engine engine) {
    Index<Note> old = engine.load(NOTE, Note.many(3));
    Index<Note> fresh = engine.load(NOTE, Note.many(5));
    Index<Note> alias =
        alias(
            engine,
            old,
            "{'filter':{'range':{'rank':{'gte':2}}},'index_routing':'a','search_routing':'a,b','is_write_index':true}");
    JsonNode before = Raw.describe(engine, alias).path("aliases");

    engine.client().switchAlias(alias, fresh);
    engine.client().switchAlias(alias, fresh);

    assertThat(engine.client().count(alias.search())).isEqualTo(3);
    assertThat(Raw.describe(engine, fresh).path("aliases")).isEqualTo(before);
    assertThat(Raw.describe(engine, old).path("aliases")).isEmpty();
  }

  @EngineTest
  void anAliasOfSeveralIndexesStaysWritable(Engine engine) {
    Index<Note> reader = engine.load(NOTE, List.of());
    Index<Note> alias = alias(engine, reader, "{'is_write_index':false}");
    Raw.call(
        engine,
        "PUT",
        engine.load(NOTE, List.of()).indexName() + "/_alias/" + alias,
        "{'is_write_index':true}");

    engine.client().switchAlias(alias, reader);
    engine.client().index(alias, Note.of("a", 1));

    assertThat(engine.client().exists(reader, "a")).isTrue();
  }

  @EngineTest
  void filtersThatDifferAreNotGuessedBetween(Engine engine) {
    Index<Note> alias =
        alias(engine, engine.load(NOTE, Note.many(3)), "{'filter':{'term':{'rank':1}}}");
    Raw.call(engine, "PUT", engine.load(NOTE, Note.many(3)).indexName() + "/_alias/" + alias, "{}");
    Index<Note> fresh = engine.load(NOTE, List.of());

    assertThatThrownBy(() -> engine.client().switchAlias(alias, fresh))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("filter or routing differs");
    assertThat(engine.client().count(alias.search())).isEqualTo(4);
  }

  private static Index<Note> alias(Engine engine, Index<Note> index, String properties) {
    Index<Note> alias = NOTE.index(engine.newIndexName("alias"));
    Raw.call(engine, "PUT", index + "/_alias/" + alias, properties);
    return alias;
  }
}
