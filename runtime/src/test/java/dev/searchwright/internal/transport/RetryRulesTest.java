package dev.searchwright.internal.transport;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.query.Queries;
import dev.searchwright.value.Script;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetryRulesTest {
  private static final String BLOCK =
      "{\"error\":{\"type\":\"cluster_block_exception\",\"reason\":\"blocked by: [FORBIDDEN/8/index write (api)];\"}}";

  @Test
  void takesNodesInTurnAndRestsOneThatFailed() {
    List<String> hosts = new ArrayList<>();
    Transport transport =
        request -> {
          hosts.add(request.uri().getHost().substring(0, 1));
          return Exchange.response(hosts.size() == 2 ? 503 : 200, "{}");
        };
    SearchClient client =
        SearchClient.builder(
                URI.create("http://a.invalid"),
                URI.create("http://b.invalid"),
                URI.create("http://c.invalid"))
            .transport(transport)
            .build();

    IntStream.range(0, 5).forEach(i -> client.indexExists(NOTE));

    assertThat(hosts).containsExactly("a", "b", "c", "a", "c", "c");
  }

  @Test
  void aByQueryIsNotRepeatedEvenAfter429() {
    List<Transport.Request> sent = new ArrayList<>();
    SearchClient client =
        Replay.builder(
                request -> {
                  sent.add(request);
                  return Exchange.response(429, "{\"error\":\"busy\"}");
                })
            .retries(3, Duration.ofMillis(1))
            .build();

    assertThatThrownBy(() -> client.updateByQuery(NOTE, Queries.matchAll(), Script.of("1")))
        .isInstanceOf(UnknownOutcomeException.class);
    assertThat(sent).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 503})
  void waitsAsTheReplyAsksUpToTheCap(int status) {
    List<Long> times = new ArrayList<>();
    SearchClient client =
        Replay.hasty(
                request -> {
                  times.add(System.nanoTime());
                  return times.size() == 1
                      ? new Transport.Response(
                          status, Map.of("Retry-After", List.of("86400")), new byte[0])
                      : Exchange.response(200, "{}");
                })
            .maxRetryAfter(Duration.ofMillis(80))
            .build();

    assertThat(client.indexExists(NOTE)).isFalse();
    assertThat(Duration.ofNanos(times.get(1) - times.get(0)))
        .isGreaterThanOrEqualTo(Duration.ofMillis(79));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5                             | 5000
      0.5                           | 500
      99999999999999999999999       | 30000
      Thu, 01 Jan 1970 00:00:07 GMT | 7000
      Wed, 31 Dec 1969 00:00:00 GMT | 0
      -5                            | 0
      soon                          | 0
      """)
  void readsRetryAfter(String header, long millis) {
    Backoff backoff = new Backoff(5, Duration.ZERO, Duration.ofSeconds(30));

    assertThat(backoff.pauseMillis(0, header, Instant.EPOCH)).isEqualTo(millis);
  }

  @Test
  void evenAWriteThatIsSentOnceWaitsOutAWriteBlock() {
    Iterator<Transport.Response> replies =
        List.of(Exchange.response(403, BLOCK), Exchange.response(200, "{\"result\":\"deleted\"}"))
            .iterator();

    assertThat(Replay.hasty(request -> replies.next()).build().delete(NOTE, "a")).isTrue();
  }
}
