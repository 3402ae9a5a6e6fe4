package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.BulkWriter;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

class MixedBulkTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  /** Each refuses something that was not applied, so each write must get through in the end. */
  private static final List<FaultProxy.Rule> FAULTS =
      List.of(
          Exchange::pass,
          Exchange::pass,
          exchange -> exchange.send(429, "{\"error\":\"too many requests\"}"),
          exchange -> exchange.send(429, "{\"error\":{\"type\":\"circuit_breaking_exception\"}}"),
          exchange -> exchange.rejectItems(item -> item.hashCode() % 2 == 0),
          exchange ->
              exchange.refuseItems(
                  503,
                  "unavailable_shards_exception",
                  "no primary",
                  item -> !item.contains("update") && item.hashCode() % 2 == 0));

  @EngineTest
  void endsAsIfEachWriteHadBeenMadeInTurn(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Random random = new Random(17);
    Map<String, Note> expected = new HashMap<>();
    List<BulkOperation<Note>> operations =
        IntStream.range(0, 400).mapToObj(step -> next(random, step, expected)).toList();

    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> FAULTS.get(exchange.number % FAULTS.size()).handle(exchange));
        SearchClient client =
            SearchClient.builder(proxy.uri()).retries(40, Duration.ofMillis(1)).build()) {
      assertThat(
              client.bulkWrite(notes, operations, BulkOptions.of(NOTE).batchSize(20).inFlight(4)))
          .isEqualTo(new BulkProgress(400, 0));
    }

    assertThat(Fixtures.stored(engine, notes))
        .containsExactlyInAnyOrderElementsOf(expected.values());
  }

  /** A random write, which is also applied to the model. */
  private static BulkOperation<Note> next(Random random, int step, Map<String, Note> model) {
    String id = "n" + random.nextInt(80);
    Note fresh = Note.of(id, step, "text " + step);
    switch (random.nextInt(4)) {
      case 0 -> {
        model.remove(id);
        return BulkOperation.delete(id);
      }
      case 1 -> {
        model.put(id, fresh);
        return BulkOperation.index(fresh);
      }
      default -> {
        model.merge(id, fresh, (old, unused) -> Note.of(id, -step, old.text()));
        return BulkOperation.update(id, Update.of(NOTE).set(NOTE.rank, -step).upsert(fresh));
      }
    }
  }

  @EngineTest
  void eachWriteHasItsOwnConditionAndOutcome(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = Fixtures.create(engine, NOTE);
    WriteOptions unchanged = PLAIN.ifUnchanged(client.index(notes, Note.of("a", 1)).version());
    Update<Note> update = Update.of(NOTE).set(NOTE.rank, 2);
    List<BulkOperation<Note>> operations =
        List.of(
            BulkOperation.update("a", update, unchanged),
            BulkOperation.update("a", update),
            BulkOperation.delete("a", unchanged),
            BulkOperation.index(Note.of("a", 3), unchanged),
            BulkOperation.index(Note.of("a", 3), PLAIN.createOnly()),
            BulkOperation.update("absent", update),
            BulkOperation.delete("absent"));

    BulkException failed =
        catchThrowableOfType(BulkException.class, () -> client.bulkWrite(notes, operations));

    assertThat(failed.failures())
        .extracting(BulkFailure::position, BulkFailure::status)
        .containsExactly(tuple(2L, 409), tuple(3L, 409), tuple(4L, 409), tuple(5L, 404));
    assertThat(failed.written()).isEqualTo(3);
    assertThat(failed.dropped()).isZero();
    assertThat(Fixtures.stored(engine, notes)).containsExactly(Note.of("a", 2));
  }

  @EngineTest
  void aWriterKeepsEachThreadsOrder(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    try (BulkWriter<Note> writer =
        engine
            .client()
            .writer(notes, Duration.ofMillis(5), BulkOptions.of(NOTE).batchSize(50).inFlight(3))) {
      IntStream.range(0, 8)
          .mapToObj(
              thread ->
                  CompletableFuture.runAsync(
                      () ->
                          IntStream.range(0, 200)
                              .forEach(
                                  step -> writer.index(Note.of(thread + "/" + step % 10, step))),
                      task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
      writer.flush();

      assertThat(writer.progress()).isEqualTo(new BulkProgress(1600, 0));
      assertThat(Fixtures.stored(engine, notes)).hasSize(80).allMatch(note -> note.rank() >= 190);
    }
  }

  @EngineTest
  void aDocumentGoesUnderAnIdThatIsNotInIt(Engine engine) {
    SearchClient client = engine.client();
    Index<Event> events = Fixtures.create(engine, EVENT);

    assertThat(client.index(events, new Event(1), WriteOptions.defaults().id("first")).id())
        .isEqualTo("first");
    client.bulk(
        events,
        List.of(new Event(2), new Event(2)),
        BulkOptions.of(EVENT).id(event -> "e" + event.number()));
    client.bulkWrite(events, List.of(BulkOperation.index(new Event(3), PLAIN.id("a/b"))));

    assertThat(client.multiGet(events, List.of("first", "e2", "a/b")).values())
        .containsExactly(new Event(1), new Event(2), new Event(3));
    assertThat(Fixtures.stored(engine, events)).hasSize(3);
    assertThat(engine.call("GET", "/" + events.indexName() + "/_source/first", null))
        .hasToString("{\"number\":1}");
  }
}
