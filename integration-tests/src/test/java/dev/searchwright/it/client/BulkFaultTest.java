package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

class BulkFaultTest {
  private static final int TOTAL = 400;
  private static final List<FaultProxy.Rule> FAULTS =
      List.of(
          Exchange::pass,
          Exchange::pass,
          Exchange::reset,
          Exchange::resetAfter,
          Exchange::cutOff,
          exchange -> exchange.send(429, "{\"error\":\"too many requests\"}"),
          exchange -> exchange.rejectItems(item -> item.hashCode() % 2 == 0),
          exchange -> exchange.rejectItems(item -> true),
          exchange -> exchange.pass(reply -> reply.substring(0, reply.length() - 9)),
          exchange -> {
            exchange.forward();
            exchange.send(504, "<html>Gateway Timeout</html>");
          });

  @EngineTest
  void documentsWithIdsAreStoredOrReported(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Ledger ledger = loadThroughFaults(engine, notes, Note.many(TOTAL), BulkOptions.of(NOTE));
    ledger.assertMatches(TOTAL, Fixtures.stored(engine, notes).stream().map(Note::rank).toList());
    assertThat(ledger.failures())
        .allMatch(failure -> ("n" + failure.position()).equals(failure.id().orElseThrow()));
  }

  @EngineTest
  void createOnlyNeverConflictsWithItself(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Ledger ledger =
        loadThroughFaults(engine, notes, Note.many(TOTAL), BulkOptions.of(NOTE).createOnly());
    ledger.assertMatches(TOTAL, Fixtures.stored(engine, notes).stream().map(Note::rank).toList());
    assertThat(ledger.failures()).noneMatch(failure -> failure.status() == 409);
  }

  @EngineTest
  void documentsWithoutIdsAreNeverStoredTwice(Engine engine) {
    Index<Event> events = Fixtures.create(engine, EVENT);
    List<Event> source = IntStream.range(0, TOTAL).mapToObj(Event::new).toList();
    Ledger ledger = loadThroughFaults(engine, events, source, BulkOptions.of(EVENT));
    ledger.assertMatches(
        TOTAL, Fixtures.stored(engine, events).stream().map(Event::number).toList());
  }

  private static <D> Ledger loadThroughFaults(
      Engine engine, Index<D> index, List<D> source, BulkOptions<D> options) {
    Random random = new Random(6);
    Map<Integer, FaultProxy.Rule> stalls = Map.of(3, Exchange::stallBody, 11, Exchange::stall);
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange ->
                    stalls
                        .getOrDefault(exchange.number, FAULTS.get(random.nextInt(FAULTS.size())))
                        .handle(exchange));
        SearchClient client = Fixtures.hasty(proxy.uri()).timeout(Duration.ofSeconds(1)).build()) {
      Ledger ledger = Ledger.of(() -> client.bulk(index, source, options.batchSize(10)));
      assertThat(ledger.written()).isPositive();
      assertThat(ledger.failures()).anyMatch(BulkFailure::outcomeUnknown);
      return ledger;
    }
  }

  @EngineTest
  void sendsAgainOnlyWhatWasRejectedWith429(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange ->
                    exchange.rejectItems(
                        item ->
                            item.contains("n3") || (exchange.number == 0 && item.contains("n1"))));
        SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
      BulkException failed =
          catchThrowableOfType(BulkException.class, () -> client.bulk(notes, Note.many(5)));

      assertThat(proxy.seen())
          .extracting(request -> request.text().lines().count() / 2)
          .containsExactly(5L, 2L, 1L, 1L, 1L);
      assertThat(failed.failures())
          .extracting(
              BulkFailure::position,
              BulkFailure::status,
              BulkFailure::type,
              BulkFailure::outcomeUnknown,
              BulkFailure::toString)
          .containsExactly(
              tuple(
                  3L,
                  429,
                  Optional.of("es_rejected_execution_exception"),
                  false,
                  "\"n3\": es_rejected_execution_exception: queue is full"));
      assertThat(Fixtures.stored(engine, notes)).hasSize(4);
    }
  }

  @EngineTest
  void aRetryDoesNotUndoALaterDocumentWithTheSameId(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    try (FaultProxy proxy =
            FaultProxy.once(
                engine.uri(), exchange -> exchange.rejectItems(item -> item.contains("older")));
        SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
      assertThat(client.bulk(notes, List.of(Note.of("a", 1, "older"), Note.of("a", 2, "newer"))))
          .isEqualTo(2);
    }
    assertThat(Fixtures.stored(engine, notes)).containsExactly(Note.of("a", 2, "newer"));
  }

  @EngineTest
  void aRejectionAfterALostReplyIsStillInDoubt(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    FaultProxy.Rule rejectAll = exchange -> exchange.rejectItems(item -> true);
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange ->
                    (exchange.number == 0 ? (FaultProxy.Rule) Exchange::resetAfter : rejectAll)
                        .handle(exchange));
        SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
      assertThat(Ledger.of(() -> client.bulk(notes, Note.many(2))).failures())
          .hasSize(2)
          .allMatch(BulkFailure::outcomeUnknown);
    }
    assertThat(Fixtures.stored(engine, notes)).hasSize(2);
  }
}
