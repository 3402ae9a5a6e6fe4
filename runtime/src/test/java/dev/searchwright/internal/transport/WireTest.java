package dev.searchwright.internal.transport;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.SearchException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Replay;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 | {"error":{"type":"outer","reason":"a","root_cause":[{"type":"inner","reason":"b"}]}} | 400 | outer: a (root cause: inner: b)
          400 | {"error":"no handler found"} | 400 | status 400: no handler found
          401 |  | 401 | The credentials are missing or wrong
          413 |  | 413 | too large
          502 | <html><title>Bad Gateway</title><body>nginx</body></html> | 502 | status 502: Bad Gateway nginx
          503 | {"message":"no healthy upstream"} | 503 | no healthy upstream
          404 | {"message":"no route"} | 404 | no route
          404 | <h1>Not Found</h1> | 404 | status 404: Not Found
          200 | <!doctype html><title>Sign in</title> | 0 | a web page, not by an engine: Sign in
          200 |  | 0 | empty or was cut off
          200 | {"_index":"notes","found":tr | 0 | cut off
          200 | {"status":"ok"} | 0 | The reply
          """)
  void aBadReplyIsAClearException(int status, @Nullable String body, int reported, String message) {
    SearchClient client =
        Replay.client(request -> Exchange.response(status, body == null ? "" : body));

    SearchException failure =
        catchThrowableOfType(SearchException.class, () -> client.get(NOTE, "a"));

    assertThat(failure.getMessage()).containsIgnoringCase(message);
    assertThat(failure.status()).isEqualTo(reported);
  }

  @Test
  void limitsTheDepthOfAReply() {
    String deep = "{\"found\":false,\"x\":" + "[".repeat(1500) + "]".repeat(1500) + "}";
    ClientBuilder builder = Replay.builder(request -> Exchange.response(200, deep));

    assertThatThrownBy(() -> builder.build().get(NOTE, "a"))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("maxReplyDepth");
    assertThat(builder.maxReplyDepth(2000).build().get(NOTE, "a")).isEmpty();
  }

  @Test
  void a401WithoutAChallengeIsStillA401() {
    try (FaultProxy proxy = FaultProxy.alone(exchange -> exchange.send(401, "Unauthorized"));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(
              catchThrowableOfType(SearchException.class, () -> client.count(NOTE.search()))
                  .status())
          .isEqualTo(401);
      assertThat(proxy.seen()).hasSize(1);
    }
  }
}
