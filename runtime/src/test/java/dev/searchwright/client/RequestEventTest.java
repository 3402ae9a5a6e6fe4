package dev.searchwright.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.searchwright.SearchException;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Replay;
import java.net.ConnectException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestEventTest {
  private final List<RequestEvent> events = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      200 | {"result":"deleted"}                      | SUCCEEDED | 1 |
      429 | {"error":{"type":"busy","reason":"body"}} | REFUSED   | 4 | busy
      502 | Bad Gateway                               | UNKNOWN   | 1 |
      """)
  void saysHowARequestEnded(
      int status, String reply, RequestEvent.Outcome outcome, int attempts, @Nullable String type) {
    Instant before = Instant.now();
    SearchClient client =
        Replay.hasty(request -> Exchange.response(status, reply)).onRequest(events::add).build();

    SearchException failure =
        catchThrowableOfType(SearchException.class, () -> client.delete(NOTE, "private-id"));

    assertThat(failure == null).isEqualTo(outcome == RequestEvent.Outcome.SUCCEEDED);
    RequestEvent event = events.get(0);
    assertThat(events)
        .containsExactly(
            new RequestEvent(
                "delete",
                Optional.of("notes"),
                event.start(),
                event.duration(),
                attempts,
                outcome,
                status,
                Optional.ofNullable(type)));
    assertThat(event.start()).isBetween(before, Instant.now());
    assertThat(event.duration()).isPositive();
  }

  @Test
  void aRequestWithoutAReplyHasFailed() {
    SearchClient client =
        Replay.builder(
                request -> {
                  throw new ConnectException();
                })
            .onRequest(events::add)
            .build();

    assertThatThrownBy(() -> client.get(NOTE, "a")).isInstanceOf(SearchException.class);
    assertThat(events)
        .extracting(RequestEvent::outcome, RequestEvent::status)
        .containsExactly(tuple(RequestEvent.Outcome.FAILED, 0));
  }

  @Test
  void aListenerThatThrowsHarmsNeitherTheCallerNorTheNextListener() {
    SearchClient client =
        Replay.builder(request -> Exchange.response(200, "{\"result\":\"deleted\"}"))
            .onRequest(
                event -> {
                  throw new IllegalStateException("on purpose");
                })
            .onRequest(events::add)
            .build();

    assertThat(client.delete(NOTE, "a")).isTrue();
    assertThat(events).hasSize(1);
  }
}
