package dev.searchwright.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.fixtures.client.BulkLines;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BulkWriterTest {
  private static final Duration NEVER = Duration.ofDays(1);
  private static final BulkOptions<Note> DEFAULTS = BulkOptions.of(NOTE);

  private final BlockingQueue<List<String>> batches = new LinkedBlockingQueue<>();
  private volatile int status = 200;
  private final SearchClient client =
      Replay.client(
          request -> {
            if (status != 200) {
              return Exchange.response(status, "");
            }
            batches.add(BulkLines.of(request.body()).stream().map(BulkLines::id).toList());
            return BulkLines.reply(
                request,
                item ->
                    item.id().startsWith("bad") ? item.refusal(400, "bad", "no") : item.success());
          });

  @Test
  void sendsAFullBatchAtOnceAndTheRestOnClose() throws InterruptedException {
    try (BulkWriter<Note> writer = client.writer(NOTE, NEVER, DEFAULTS.batchSize(2))) {
      Note.many(3).forEach(writer::index);
      assertThat(batches.take()).containsExactly("n0", "n1");
    }
    assertThat(batches).containsExactly(List.of("n2"));
  }

  @Test
  void sendsWhatHasWaitedLongEnoughAndReportsIt() throws InterruptedException {
    BlockingQueue<BulkProgress> progress = new LinkedBlockingQueue<>();
    try (BulkWriter<Note> writer =
        client.writer(NOTE, Duration.ofMillis(20), DEFAULTS.onProgress(progress::add))) {
      for (int i = 1; i <= 3; i++) {
        writer.index(Note.of("a", i));
        assertThat(progress.take()).isEqualTo(new BulkProgress(i, 0));
      }
    }
  }

  @Test
  void aFailureIsThrownOnceAndTheWriterGoesOn() {
    try (BulkWriter<Note> writer = client.writer(NOTE, NEVER)) {
      writer.index(Note.of("bad", 1));
      assertThat(catchThrowableOfType(BulkException.class, writer::flush).failures())
          .extracting(BulkFailure::position)
          .containsExactly(0L);
      writer.index(Note.of("a", 1));
      writer.flush();
      assertThat(writer.progress()).isEqualTo(new BulkProgress(1, 1));
    }
  }

  @Test
  void failuresThatNobodyFetchesDoNotPileUp() {
    try (BulkWriter<Note> writer =
        client.writer(NOTE, NEVER, DEFAULTS.batchSize(1).maxFailures(5))) {
      BulkException failed =
          catchThrowableOfType(
              BulkException.class,
              () ->
                  IntStream.range(0, 100)
                      .forEach(i -> writer.index(Note.of(i < 5 ? "bad" + i : "a", i))));

      assertThat(failed).hasMessageContaining("maxFailures is 5");
      assertThat(failed.failures()).hasSize(5);
    }
  }

  @Test
  void aListenerMayWriteAgain() throws InterruptedException {
    AtomicReference<BulkWriter<Note>> self = new AtomicReference<>();
    BulkOptions<Note> options =
        DEFAULTS
            .batchSize(1)
            .onFailure(
                (operation, failure) -> {
                  self.get().index(Note.of("mended", 1));
                  self.get().flush();
                });
    try (BulkWriter<Note> writer = client.writer(NOTE, NEVER, options)) {
      self.set(writer);
      writer.index(Note.of("bad", 1));
      assertThat(List.of(batches.take(), batches.take()))
          .containsExactly(List.of("bad"), List.of("mended"));
    }
  }

  @Test
  void aRefusalOfTheCredentialsReachesTheNextCallerWhoMayThenGoOn() throws InterruptedException {
    BlockingQueue<BulkFailure> failures = new LinkedBlockingQueue<>();
    status = 401;
    try (BulkWriter<Note> writer =
        client.writer(
            NOTE,
            NEVER,
            DEFAULTS.batchSize(1).onFailure((operation, failure) -> failures.add(failure)))) {
      writer.index(Note.of("a", 1));
      assertThat(failures.take().status()).isEqualTo(401);
      status = 200;
      assertThatThrownBy(() -> writer.index(Note.of("b", 1)))
          .isInstanceOf(BulkException.class)
          .hasMessageContaining("401");
      writer.index(Note.of("c", 1));
    }
    assertThat(batches).containsExactly(List.of("c"));
  }

  @Test
  void aDocumentThatCannotBeSentIsRefusedAtOnce() {
    try (BulkWriter<Note> writer = client.writer(NOTE, NEVER)) {
      assertThatIllegalArgumentException().isThrownBy(() -> writer.index(Note.of("", 1)));
    }
  }

  @Test
  void closingTheClientOnAnInterruptedThreadStillSendsEverything() {
    BulkWriter<Note> writer = client.writer(NOTE, NEVER);
    writer.index(Note.of("a", 1));
    Thread.currentThread().interrupt();

    client.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(batches).containsExactly(List.of("a"));
    assertThatIllegalStateException()
        .isThrownBy(() -> writer.index(Note.of("b", 1)))
        .withMessage("The writer is closed");
  }
}
