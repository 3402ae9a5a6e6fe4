package dev.searchwright.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import java.net.URI;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClientBuilderTest {
  private static final String SECRET = "s3cr3t-value";
  private static final URI NODE = URI.create("http://replay.invalid");

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("http://localhost:9200", () -> SearchClient.connect(URI.create("localhost:9200"))),
        mistake(
            "valid host",
            () -> SearchClient.connect(URI.create("http://ann:" + SECRET + "@my_host"))),
        mistake(
            "no query",
            () -> SearchClient.connect(URI.create("http://replay.invalid?key=" + SECRET))),
        mistake("at least one node", SearchClient::builder),
        mistake("line break", () -> SearchClient.builder(NODE).apiKey(SECRET + "\n")),
        mistake(
            "set by the client", () -> SearchClient.builder(NODE).header("Content-Type", SECRET)),
        mistake(
            "HTTP token", () -> SearchClient.builder(NODE).header("Authorization: " + SECRET, "")),
        mistake("from a millisecond", () -> SearchClient.builder(NODE).timeout(Duration.ZERO)));
  }

  private static Arguments mistake(String message, Runnable call) {
    return arguments(message, call);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void refusesABadSettingWithoutQuotingIt(String message, Runnable mistake) {
    assertThatIllegalArgumentException()
        .isThrownBy(mistake::run)
        .withMessageContaining(message)
        .withMessageNotContaining(SECRET);
  }

  static Stream<Named<Consumer<SearchClient>>> uses() {
    return Stream.of(
        named("get", client -> client.get(NOTE, "a")),
        named("bulk", client -> client.bulk(NOTE, Note.many(1))),
        named("writer", client -> client.writer(NOTE, Duration.ofDays(1))),
        named("searchAsync", client -> client.searchAsync(NOTE.search()).join()));
  }

  @ParameterizedTest
  @MethodSource("uses")
  void aClosedClientSendsNothing(Consumer<SearchClient> use) {
    SearchClient client = Replay.mute();
    client.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> use.accept(client))
        .withMessage("The client is closed");
  }
}
