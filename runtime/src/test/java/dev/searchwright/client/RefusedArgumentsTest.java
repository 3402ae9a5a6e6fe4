package dev.searchwright.client;

import static dev.searchwright.client.PermitFields.PERMIT;
import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import java.time.Duration;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these is refused before anything is sent. */
class RefusedArgumentsTest {
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  @Document(index = "permits", name = "Permit")
  record Permit(@Id String id, LocalDate expires) {}

  static Stream<Arguments> mistakes() {
    Update<Note> update = Update.of(NOTE).set(NOTE.rank, 1);
    return Stream.of(
        mistake("call skip", client -> client.stream(NOTE.search().from(5)).close()),
        mistake(
            "outside the years 0 to 9999",
            client -> client.index(PERMIT, new Permit("a", LocalDate.MAX))),
        mistake("expires", client -> client.index(PERMIT, new Permit("a", LocalDate.of(-5, 1, 1)))),
        mistake("An id must not be empty", client -> client.delete(NOTE, "")),
        mistake("An id must be at most 512", client -> client.delete(NOTE, "x".repeat(513))),
        mistake("half a surrogate pair", client -> client.delete(NOTE, "\ud800")),
        mistake("has the @Id \"a\"", client -> client.index(NOTE, Note.of("a", 1), PLAIN.id("b"))),
        mistake("id is for index", client -> client.delete(NOTE, "a", PLAIN.id("b"))),
        mistake(
            "pipeline is for index",
            client -> client.update(NOTE, "a", update, PLAIN.pipeline("p"))),
        mistake("createOnly is for index", client -> BulkOperation.delete("a", PLAIN.createOnly())),
        mistake(
            "refresh is for single writes",
            client -> BulkOperation.index(Note.of("a", 1), PLAIN.refresh())),
        mistake(
            "or the option id",
            client -> client.index(EVENT, new Event(1), PLAIN.ifUnchanged(new Version(1, 1)))),
        mistake("inFlight must be from 1", client -> BulkOptions.of(NOTE).inFlight(0)),
        mistake("maxWait must be from", client -> client.writer(NOTE, Duration.ZERO)),
        mistake(
            "one index or alias", client -> client.writer(NOTE.index("a*"), Duration.ofDays(1))));
  }

  private static Arguments mistake(String message, Consumer<SearchClient> call) {
    return arguments(message, call);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void namesTheMistake(String message, Consumer<SearchClient> call) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call.accept(Replay.mute()))
        .withMessageContaining(message);
  }
}
