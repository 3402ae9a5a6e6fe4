package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.client.ByQueryProgress;
import dev.searchwright.client.ByQueryTask;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.ArrayList;
import java.util.List;

@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no by-query operations")
class ByQueryTaskTest {
  @EngineTest
  void deletesAndReportsProgress(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.load(NOTE, Note.many(30));
    List<ByQueryProgress> seen = new ArrayList<>();

    ByQueryTask task = client.startDeleteByQuery(notes, NOTE.rank.gte(10));
    long deleted = task.await(progress -> seen.add(progress));

    task.cancel();
    assertThat(deleted).isEqualTo(20).isEqualTo(task.await());
    assertThat(seen).endsWith(new ByQueryProgress(20, 20, 20, true));
    assertThat(Fixtures.stored(engine, notes)).containsExactlyInAnyOrderElementsOf(Note.many(10));
  }

  @EngineTest
  void countsOnlyWhatAScriptChanged(Engine engine) {
    Index<Note> notes = engine.load(NOTE, Note.many(3));
    ByQueryTask task =
        engine
            .client()
            .startUpdateByQuery(
                notes,
                Queries.matchAll(),
                Script.of(
                    "if (ctx._source.rank == 0) { ctx._source.rank = 9 } else { ctx.op = 'noop' }"));

    assertThat(task.await()).isOne();
    assertThat(task.progress()).isEqualTo(new ByQueryProgress(3, 3, 1, true));
    assertThat(engine.client().get(notes, "n0")).contains(Note.of("n0", 9));
  }

  @EngineTest
  void aDocumentThatFailsEndsIt(Engine engine) {
    ByQueryTask task =
        engine
            .client()
            .startUpdateByQuery(
                engine.load(NOTE, Note.many(1)),
                Queries.matchAll(),
                Script.of("ctx._source.rank = 'high'"));

    assertThatThrownBy(task::await)
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("having updated 0 documents", "rank");
  }

  @EngineTest
  void aMissingIndexEndsIt(Engine engine) {
    Index<Note> absent = NOTE.index(engine.newIndexName("absent"));

    assertThat(
            catchThrowableOfType(
                    SearchException.class,
                    () -> engine.client().startDeleteByQuery(absent, Queries.matchAll()).await())
                .type())
        .contains("index_not_found_exception");
  }

  @EngineTest
  void aCancelledTaskSaysHowFarItCame(Engine engine) {
    Index<Note> notes = engine.load(NOTE, Note.many(500));
    FaultProxy.Rule throttle =
        exchange -> {
          exchange.path += "&scroll_size=5&requests_per_second=10";
          exchange.pass();
        };
    try (FaultProxy proxy = FaultProxy.once(engine.uri(), throttle);
        SearchClient client = SearchClient.connect(proxy.uri())) {
      ByQueryTask task = client.startDeleteByQuery(notes, Queries.matchAll());

      SearchException failure =
          catchThrowableOfType(
              SearchException.class,
              () ->
                  task.await(
                      progress -> {
                        if (progress.changed() > 0) {
                          task.cancel();
                        }
                      }));

      long deleted = task.progress().changed();
      assertThat(failure)
          .hasMessageContaining("having deleted " + deleted + " documents, was cancelled");
      assertThat(Fixtures.stored(engine, notes)).isNotEmpty().hasSize(500 - (int) deleted);
    }
  }

  @EngineTest
  void aTaskThatWentWithItsNodeHasAnUnknownOutcome(Engine engine) {
    try (FaultProxy proxy =
            FaultProxy.once(engine.uri(), exchange -> exchange.send(200, "{\"task\":\"gone:1\"}"));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThatThrownBy(client.startDeleteByQuery(NOTE, Queries.matchAll())::await)
          .isInstanceOf(UnknownOutcomeException.class)
          .hasMessageContaining("no longer knows task gone:1");
    }
  }
}
