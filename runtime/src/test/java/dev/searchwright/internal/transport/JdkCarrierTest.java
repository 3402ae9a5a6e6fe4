package dev.searchwright.internal.transport;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.Dialect;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.search.SearchResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JdkCarrierTest {
  private static final String SECRET = "s3cr3t-value";

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 30})
  void aSearchOutlastsIdleConnectionsThatWereReset(int idle) throws IOException {
    try (ForgetfulServer server = new ForgetfulServer(idle);
        SearchClient client = warmedUp(server, idle)) {
      assertThat(client.count(NOTE.search())).isEqualTo(7);
      assertThat(server.resets()).isOne();
    }
  }

  @Test
  void onlyTheFirstWriteMeetsADeadConnectionAndIsNotRepeated() throws IOException {
    try (ForgetfulServer server = new ForgetfulServer(8);
        SearchClient client = warmedUp(server, 8)) {
      assertThatThrownBy(() -> client.index(EVENT, new Event(1)))
          .isInstanceOf(UnknownOutcomeException.class);
      assertThat(client.index(EVENT, new Event(2)).created()).isTrue();
    }
  }

  private static SearchClient warmedUp(ForgetfulServer server, int connections) {
    SearchClient client =
        SearchClient.builder(server.uri())
            .retries(0, Duration.ofMillis(1))
            .dialect(Dialect.OPENSEARCH)
            .build();
    IntStream.range(0, connections)
        .mapToObj(i -> client.searchAsync(NOTE.search()))
        .toList()
        .forEach(CompletableFuture::join);
    return client;
  }

  @Test
  void neverFollowsARedirect() {
    try (FaultProxy other = FaultProxy.alone(Exchange::pass);
        FaultProxy proxy =
            FaultProxy.alone(
                exchange ->
                    exchange.send(
                        new Transport.Response(
                            307,
                            Map.of("Location", List.of(other.uri() + exchange.path)),
                            new byte[0])));
        SearchClient client = SearchClient.builder(proxy.uri()).apiKey(SECRET).build()) {
      assertThatThrownBy(() -> client.get(NOTE, "a"))
          .hasMessageContaining("Redirects are not followed");
      assertThat(other.seen()).isEmpty();
    }
  }

  @Test
  void aStalledBodyHoldsUpNoOtherRequestAndEndsWithItsSearch() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 2, InetAddress.getLoopbackAddress());
        SearchClient client =
            SearchClient.builder(URI.create("http://127.0.0.1:" + server.getLocalPort()))
                .timeout(Duration.ofHours(1))
                .build()) {
      CompletableFuture<SearchResult<Note>> stalled = client.searchAsync(NOTE.search());
      try (Socket first = server.accept()) {
        Exchange halfAnswered = new Exchange(first, URI.create(""));
        first
            .getOutputStream()
            .write("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{".getBytes(UTF_8));

        CompletableFuture<SearchResult<Note>> other = client.searchAsync(NOTE.search());
        try (Socket second = server.accept()) {
          new Exchange(second, URI.create("")).send(200, "{\"hits\":{\"total\":{\"value\":7}}}");
          assertThat(other.get(1, TimeUnit.MINUTES).total().value()).isEqualTo(7);
        }

        assertThat(stalled.cancel(false)).isTrue();
        first.setSoTimeout(60_000);
        assertThatCode(halfAnswered::stall).doesNotThrowAnyException();
      }
    }
  }

  @Test
  void cancellingASearchClosesItsConnection() throws InterruptedException {
    CountDownLatch arrived = new CountDownLatch(1);
    CountDownLatch hungUp = new CountDownLatch(1);
    try (FaultProxy proxy =
            FaultProxy.alone(
                exchange -> {
                  arrived.countDown();
                  try {
                    exchange.stall();
                  } finally {
                    hungUp.countDown();
                  }
                });
        SearchClient client =
            SearchClient.builder(proxy.uri()).timeout(Duration.ofHours(1)).build()) {
      CompletableFuture<SearchResult<Note>> future = client.searchAsync(NOTE.search());
      assertThat(arrived.await(1, TimeUnit.MINUTES)).isTrue();

      assertThat(future.cancel(false)).isTrue();

      assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
      assertThat(proxy.seen()).hasSize(1);
    }
  }
}
