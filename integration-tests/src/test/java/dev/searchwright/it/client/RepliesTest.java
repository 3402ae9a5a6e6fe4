package dev.searchwright.it.client;

import static dev.searchwright.it.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.SearchException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepliesTest {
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

  @EngineTest
  void a401WithoutAChallengeIsStillA401(Engine engine) {
    try (FaultProxy proxy = new FaultProxy(engine, exchange -> exchange.send(401, "Unauthorized"));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(
              catchThrowableOfType(SearchException.class, () -> client.count(NOTE.search()))
                  .status())
          .isEqualTo(401);
      assertThat(proxy.seen()).hasSize(1);
    }
  }

  @EngineTest
  void skipsUnknownMembers(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    String unknown = "\"novel\":{\"error\":[1,{\"hits\":null}]},";
    UnaryOperator<String> extend =
        reply ->
            reply.replaceAll(
                "\"(_index|_id|hits|items|docs|responses|status|_shards|total)\":", unknown + "$0");
    try (FaultProxy proxy = new FaultProxy(engine, exchange -> exchange.pass(extend));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      client.bulk(notes, Note.many(2));
      client.index(notes, Note.of("a", 1));
      client.refresh(notes);

      assertThat(client.multiGet(notes, List.of("a", "n1"))).hasSize(2);
      assertThat(client.stream(notes.search())).hasSize(3);
      assertThat(client.multiSearch(notes.search()).get(notes.search()).documents()).hasSize(3);
    }
  }

  @EngineTest
  void limitsTheSizeOfAReplyCompressedOrNot(Engine engine) {
    Index<Note> notes =
        engine.add(Fixtures.create(engine, NOTE), List.of(Note.of("a", 1, "word ".repeat(5000))));
    for (ClientBuilder builder :
        List.of(SearchClient.builder(engine.uri()), SearchClient.builder(engine.uri()).gzip())) {
      try (SearchClient small = builder.maxReplyBytes(10_000).build();
          SearchClient large = builder.maxReplyBytes(50_000).build()) {
        assertThatThrownBy(() -> small.get(notes, "a"))
            .isExactlyInstanceOf(SearchException.class)
            .hasMessageContaining("raise maxReplyBytes");
        assertThat(large.get(notes, "a")).isPresent();
      }
    }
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
}
