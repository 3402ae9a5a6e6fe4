package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

class BulkTest {
  @EngineTest
  void batchesByCountAndReportsProgress(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Stream<Note> source = Note.many(1200).stream();
    List<BulkProgress> progress = new ArrayList<>();

    long written =
        client.bulk(notes, source, BulkOptions.of(NOTE).batchSize(500).onProgress(progress::add));

    assertThat(written).isEqualTo(1200);
    assertThat(progress).extracting(BulkProgress::written).containsExactly(500L, 1000L, 1200L);
    assertThat(Fixtures.stored(engine, notes)).containsExactlyInAnyOrderElementsOf(Note.many(1200));
    assertThat(Replay.mute().bulk(NOTE, List.of())).isZero();
  }

  @EngineTest
  void batchesByBytes(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<Note> source = new ArrayList<>(Note.many(20));
    source.add(10, Note.of("large", 0, "word ".repeat(400)));
    try (FaultProxy proxy = new FaultProxy(engine.uri(), Exchange::pass);
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(client.bulk(notes, source, BulkOptions.of(NOTE).batchBytes(1000))).isEqualTo(21);

      assertThat(proxy.seen()).hasSizeBetween(5, 7);
      assertThat(proxy.seen())
          .filteredOn(request -> request.body.length > 1000)
          .singleElement()
          .satisfies(alone -> assertThat(alone.text().lines()).hasSize(2));
    }
  }

  @EngineTest
  @SuppressWarnings("NullAway") // A source can hold null, whatever its type says.
  void reportsEachFailedDocumentAndWritesTheRest(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), List.of(Note.of("taken", 0)));
    List<String> broken =
        new java.util.AbstractList<>() {
          @Override
          public String get(int index) {
            throw new IllegalStateException("session closed");
          }

          @Override
          public int size() {
            return 1;
          }
        };
    List<Note> source =
        Arrays.asList(
            Note.of("a", 1),
            Note.of("taken", 1),
            new Note("unwritable", 1, null, broken, null, null, null, null, null, null),
            null,
            Note.of("", 1),
            Note.of("x".repeat(513), 1),
            Note.of("b", 1));

    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () -> client.bulk(notes, source, BulkOptions.of(NOTE).createOnly()));

    assertThat(failed.written()).isEqualTo(2);
    assertThat(failed.stoppedAt()).isEmpty();
    assertThat(failed.failures())
        .extracting(
            BulkFailure::position, failure -> failure.id().orElse(null), BulkFailure::status)
        .containsExactly(
            tuple(1L, "taken", 409),
            tuple(2L, "unwritable", 0),
            tuple(3L, null, 0),
            tuple(4L, "", 0),
            tuple(5L, "x".repeat(513), 0));
    assertThat(failed.failures()).noneMatch(BulkFailure::outcomeUnknown);
    assertThat(failed)
        .hasMessageContainingAll(
            "wrote 2 documents, and 5 failed",
            "already exists",
            "tags",
            "session closed",
            "512 bytes");
    assertThat(Fixtures.stored(engine, notes))
        .containsExactlyInAnyOrder(Note.of("taken", 0), Note.of("a", 1), Note.of("b", 1));
  }

  @EngineTest
  void aMapperThatIndentsDoesNoHarm(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<Note> source = List.of(Note.of("a", 1, "two\nlines"), Note.of("b", 2, "é😀"));
    ObjectMapper mapper = new ObjectMapper().enable(SerializationFeature.INDENT_OUTPUT);
    try (SearchClient client =
        SearchClient.builder(engine.uri()).mapper(DocumentMapper.of(mapper)).build()) {
      client.bulk(notes, source);
    }
    assertThat(Fixtures.stored(engine, notes)).containsExactlyInAnyOrderElementsOf(source);
  }

  @EngineTest
  void aSourceThatThrowsLosesNothingThatWasRead(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    RuntimeException gone = new IllegalStateException("the database is gone");
    Stream<Note> source =
        Note.many(10).stream()
            .peek(
                note -> {
                  if (note.rank() == 7) {
                    throw gone;
                  }
                });

    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () -> engine.client().bulk(notes, source, BulkOptions.of(NOTE).batchSize(5)));

    assertThat(failed).hasCause(gone);
    assertThat(failed.stoppedAt()).isEqualTo(OptionalLong.of(7));
    assertThat(Fixtures.stored(engine, notes)).hasSize(7).hasSize((int) failed.written());
  }
}
