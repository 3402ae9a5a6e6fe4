package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.client.Written;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

@NotOn(
    value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_2},
    because = "their test builds have no ingest processors")
class IngestPipelineTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  /** Runs a test with a pipeline that drops notes of a negative rank, and marks the others. */
  private static void withPipeline(Engine engine, Consumer<String> test) {
    String name = engine.newIndexName("pipeline");
    engine.call(
        "PUT",
        "/_ingest/pipeline/" + name,
        "{\"processors\":[{\"drop\":{\"if\":\"ctx.rank < 0\"}},{\"set\":{\"field\":\"text\",\"value\":\"seen\"}}]}");
    try {
      test.accept(name);
    } finally {
      engine.call("DELETE", "/_ingest/pipeline/" + name, null);
    }
  }

  @EngineTest
  void indexSaysThatADocumentWasDropped(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    withPipeline(
        engine,
        pipeline -> {
          Written dropped =
              engine.client().index(notes, Note.of("a", -1), PLAIN.pipeline(pipeline));

          assertThat(dropped)
              .extracting(Written::id, Written::dropped, Written::created, Written::changed)
              .containsExactly("a", true, false, false);
          assertThatIllegalArgumentException()
              .isThrownBy(() -> PLAIN.ifUnchanged(dropped.version()));
          assertThat(
                  engine.client().index(notes, Note.of("b", 1), PLAIN.pipeline(pipeline)).dropped())
              .isFalse();
        });
    assertThat(Fixtures.stored(engine, notes)).containsExactly(Note.of("b", 1, "seen"));
  }

  @EngineTest
  void bulkCountsADroppedDocumentApart(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<BulkProgress> progress = new ArrayList<>();
    withPipeline(
        engine,
        pipeline ->
            assertThat(
                    engine
                        .client()
                        .bulk(
                            notes,
                            List.of(Note.of("a", 1), Note.of("a", -1), Note.of("b", -1)),
                            BulkOptions.of(NOTE).pipeline(pipeline).onProgress(progress::add)))
                .isOne());

    assertThat(progress).containsExactly(new BulkProgress(1, 0, 2));
    assertThat(Fixtures.stored(engine, notes)).containsExactly(Note.of("a", 1, "seen"));
  }

  @EngineTest
  void anUpdateThatChangesNothingIsNotDropped(Engine engine) {
    Index<Note> notes = engine.load(NOTE, List.of(Note.of("a", 1)));
    Update<Note> same = Update.of(NOTE).set(NOTE.rank, 1);
    withPipeline(
        engine,
        pipeline ->
            assertThat(
                    engine
                        .client()
                        .bulkWrite(
                            notes,
                            List.of(
                                BulkOperation.update("a", same),
                                BulkOperation.update("b", same.upsert(Note.of("b", -1))),
                                BulkOperation.index(Note.of("c", -1), PLAIN.pipeline("_none"))),
                            BulkOptions.of(NOTE).pipeline(pipeline)))
                .isEqualTo(new BulkProgress(2, 0, 1)));

    assertThat(Fixtures.stored(engine, notes))
        .containsExactlyInAnyOrder(Note.of("a", 1), Note.of("c", -1));
  }
}
