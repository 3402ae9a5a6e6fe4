package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;

class MissingIndexesTest {
  @EngineTest
  void aStreamOfNoIndexIsEmptyIfThatIsAllowed(Engine engine) {
    Search<Note> search = NOTE.index(engine.newIndexName("absent")).search();

    assertThat(engine.client().stream(search.ignoreUnavailable())).isEmpty();
    assertThat(engine.client().count(search.ignoreUnavailable())).isZero();
    assertThatThrownBy(() -> engine.client().stream(search).toList())
        .hasMessageContaining("index_not_found_exception");
  }

  @EngineTest
  void aStreamHasTheIndexesThatAreThere(Engine engine) {
    Index<Note> both =
        NOTE.index(
            engine.load(NOTE, Note.many(3)).indexName() + "," + engine.newIndexName("absent"));

    assertThat(engine.client().stream(both.search().ignoreUnavailable())).hasSize(3);
  }
}
