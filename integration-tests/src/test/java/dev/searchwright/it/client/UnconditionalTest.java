package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.client.ByQueryCases;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import java.util.List;

/** The engine agrees on which queries mean "every document". */
class UnconditionalTest {
  @EngineTest
  void whateverIsRefusedWouldHaveMatchedEverything(Engine engine) {
    assertEachMatches(engine, ByQueryCases.unconditional(), 3);
  }

  @EngineTest
  void whateverIsAllowedHasACondition(Engine engine) {
    assertEachMatches(engine, ByQueryCases.conditional(), 1);
  }

  private static void assertEachMatches(Engine engine, List<Query<Note>> queries, int count) {
    Index<Note> notes = engine.load(NOTE, Note.many(3));
    assertThat(queries)
        .allSatisfy(
            query ->
                assertThat(engine.client().count(notes.search().where(query))).isEqualTo(count));
  }
}
