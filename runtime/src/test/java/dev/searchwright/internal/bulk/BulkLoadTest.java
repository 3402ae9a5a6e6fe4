package dev.searchwright.internal.bulk;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.BulkLines;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulkLoadTest {
  private static final BulkOptions<Note> TENS = BulkOptions.of(NOTE).batchSize(10);

  private static Stream<Note> endless() {
    return Stream.iterate(0, i -> i + 1).map(i -> Note.of("n" + i, i));
  }

  @Test
  void anEndlessSourceStopsAtMaxFailures() {
    SearchClient client = Replay.client(request -> Exchange.response(413, ""));
    Stream<Note> endless = Stream.iterate(0, i -> i + 1).map(i -> Note.of("n" + i, i));

    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () -> client.bulk(NOTE, endless, BulkOptions.of(NOTE).batchSize(10).maxFailures(25)));

    assertThat(failed.failures()).hasSize(30).allMatch(failure -> failure.status() == 413);
    assertThat(failed.stoppedAt()).hasValue(30);
    assertThat(failed)
        .hasMessageContaining("maxFailures is 25")
        .cause()
        .hasMessageContaining("too large");
  }

  @Test
  void anInterruptStopsTheLoadAndIsKept() {
    Stream<Note> source =
        Note.many(10).stream()
            .peek(
                note -> {
                  if (note.rank() == 2) {
                    Thread.currentThread().interrupt();
                  }
                });

    BulkException failed =
        catchThrowableOfType(BulkException.class, () -> Replay.mute().bulk(NOTE, source));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(failed.stoppedAt()).hasValue(2);
    assertThat(failed.failures()).hasSize(2).noneMatch(BulkFailure::outcomeUnknown);
  }

  @ParameterizedTest
  @CsvSource({"401, 1", "403, 1", "401, 4"})
  void aRefusalOfTheCredentialsStopsTheLoad(int status, int inFlight) {
    AtomicInteger requests = new AtomicInteger();
    SearchClient client =
        Replay.hasty(
                request ->
                    requests.incrementAndGet() == 1
                        ? BulkLines.reply(request, BulkLines::success)
                        : Exchange.response(status, ""))
            .build();

    BulkException failed =
        catchThrowableOfType(
            BulkException.class, () -> client.bulk(NOTE, endless(), TENS.inFlight(inFlight)));

    assertThat(requests).hasValueBetween(2, 1 + inFlight);
    assertThat(failed.written()).isEqualTo(10);
    assertThat(failed.stoppedAt()).hasValue(10 + failed.failures().size());
    assertThat(failed.failures())
        .allMatch(failure -> failure.status() == status && !failure.outcomeUnknown());
  }

  @Test
  void keepsItsBatchesInFlightAndReadsOnlySoFarAhead() throws InterruptedException {
    CountDownLatch inFlight = new CountDownLatch(4);
    AtomicInteger read = new AtomicInteger();
    AtomicInteger requests = new AtomicInteger();
    SearchClient client =
        Replay.client(
            request -> {
              requests.incrementAndGet();
              inFlight.countDown();
              Thread.sleep(Long.MAX_VALUE);
              throw new AssertionError();
            });
    Stream<Event> source = Stream.generate(() -> new Event(read.getAndIncrement()));
    CompletableFuture<BulkException> end = new CompletableFuture<>();
    Thread loader =
        new Thread(
            () ->
                end.complete(
                    catchThrowableOfType(
                        BulkException.class,
                        () ->
                            client.bulk(
                                EVENT, source, BulkOptions.of(EVENT).batchSize(10).inFlight(4)))));
    loader.start();
    inFlight.await();
    while (read.get() < 81) {
      Thread.sleep(1);
    }
    while (loader.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    loader.interrupt();

    BulkException failed = end.join();
    assertThat(requests).hasValue(4);
    assertThat(failed.stoppedAt()).hasValue(81);
    assertThat(failed.failures())
        .hasSize(81)
        .allMatch(failure -> failure.outcomeUnknown() == (failure.position() < 40));
  }

  @Test
  void tellsItsListenersOnTheLoadingThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<BulkOperation<Note>> dead = new ArrayList<>();
    SearchClient client =
        Replay.client(
            request ->
                BulkLines.reply(
                    request,
                    item ->
                        item.id().endsWith("7")
                            ? item.refusal(400, "bad", "seven")
                            : item.success()));
    BulkOptions<Note> options =
        TENS.inFlight(3)
            .maxFailures(1)
            .onProgress(progress -> threads.add(Thread.currentThread()))
            .onFailure(
                (operation, failure) -> {
                  threads.add(Thread.currentThread());
                  dead.add(operation);
                });

    assertThat(client.bulk(NOTE, Note.many(100), options)).isEqualTo(90);
    assertThat(dead).hasSize(10).contains(BulkOperation.index(Note.of("n97", 97)));
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aFailureThatItsListenerDidNotTakeIsThrown() {
    SearchClient client =
        Replay.client(request -> BulkLines.reply(request, item -> item.refusal(400, "bad", "no")));
    RuntimeException full = new IllegalStateException("the queue is full");

    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () ->
                client.bulk(
                    NOTE,
                    endless(),
                    TENS.onFailure(
                        (operation, failure) -> {
                          throw full;
                        })));

    assertThat(failed).hasCause(full);
    assertThat(failed.failures()).hasSize(10);
    assertThat(failed.stoppedAt()).hasValue(10);
  }

  @Test
  void aDeleteInARoutedLoadNeedsItsOwnRouting() {
    assertThatThrownBy(
            () ->
                Replay.mute()
                    .bulkWrite(NOTE, List.of(BulkOperation.delete("a")), TENS.routing(Note::id)))
        .isInstanceOf(BulkException.class)
        .hasMessageContaining("WriteOptions.routing");
  }
}
