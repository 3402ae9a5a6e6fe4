package dev.searchwright.internal.transport;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.SearchException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.search.Search;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A gateway may quote the credentials, even in a reply whose status is 200. */
class SecretsTest {
  private static final String SECRET = "hunter-2.token";
  private static final String ERROR = "{'type':'denied','reason':'bad " + SECRET + "'}";
  private static final Search<Note> ALL = NOTE.search();

  static Stream<Arguments> credentials() {
    URI node = URI.create("http://replay.invalid");
    return Stream.of("<p>Bad token ?</p>", "{\"error\":{\"type\":\"denied\",\"reason\":\"bad ?\"}}")
        .flatMap(
            echo ->
                Stream.of(
                        named(
                            "URI",
                            SearchClient.builder(
                                URI.create("http://ann:" + SECRET + "@replay.invalid"))),
                        named("basicAuth", SearchClient.builder(node).basicAuth("ann", SECRET)),
                        named("apiKey", SearchClient.builder(node).apiKey(SECRET)),
                        named("bearerToken", SearchClient.builder(node).bearerToken(SECRET)),
                        named(
                            "header",
                            SearchClient.builder(node).header("Authorization", "Custom " + SECRET)),
                        named(
                            "authorization",
                            SearchClient.builder(node).authorization(() -> "Bearer " + SECRET)),
                        named(
                            "signer",
                            SearchClient.builder(node)
                                .signer(request -> Map.of("Authorization", "Signed " + SECRET))))
                    .map(builder -> arguments(builder, echo)));
  }

  @ParameterizedTest
  @MethodSource("credentials")
  void credentialsShowInNoMessageLogOrString(ClientBuilder builder, String echo) {
    List<String> sent = new ArrayList<>();
    StringBuilder shown = new StringBuilder();
    SearchClient client =
        builder
            .retries(1, Duration.ofMillis(1))
            .transport(
                request -> {
                  sent.add(request.headers().get("authorization").split(" ", 2)[1]);
                  shown.append(request);
                  return Exchange.response(503, echo.replace("?", sent.get(0)));
                })
            .build();

    String log = logOf(() -> shown.append(client).append(failureOf(() -> client.get(NOTE, "a"))));

    assertThat(sent).isSubsetOf(SECRET, "YW5uOmh1bnRlci0yLnRva2Vu");
    assertThat(log + shown)
        .contains("GET http://replay.invalid/notes/_doc/a: 503", "Trying again", "***")
        .doesNotContain(sent);
  }

  static Stream<Arguments> successes() {
    return Stream.of(
        success(SECRET + " is not valid", client -> client.search(ALL)),
        success(
            "{'responses':[{'status':403,'error':" + ERROR + "}]}",
            client -> client.multiSearch(ALL).get(ALL)),
        success(
            "{'items':[{'index':{'status':403,'error':" + ERROR + "}}]}",
            client -> client.bulk(NOTE, Note.many(1))),
        success(
            "{'docs':[{'_id':'a','error':" + ERROR + "}]}",
            client -> client.multiGet(NOTE, List.of("a"))),
        success(
            "{'deleted':0,'failures':[{'status':409,'cause':" + ERROR + "}]}",
            client -> client.deleteByQuery(NOTE, NOTE.rank.eq(1))),
        success(
            "{'task':'n:1'}|{'completed':true,'error':" + ERROR + "}",
            client -> client.startDeleteByQuery(NOTE, NOTE.rank.eq(1)).await()),
        success(
            "{'_shards':{'failed':1,'failures':[{'reason':" + ERROR + "}]}}",
            client -> client.search(ALL)));
  }

  private static Arguments success(String replies, Consumer<SearchClient> request) {
    return arguments(replies.replace('\'', '"'), request);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("successes")
  void noFailureWithinASuccessShowsThem(String replies, Consumer<SearchClient> request) {
    Iterator<String> next = List.of(replies.split("\\|", -1)).iterator();
    SearchClient client =
        Replay.builder(sent -> Exchange.response(200, next.next()))
            .authorization(() -> "Bearer " + SECRET)
            .build();

    assertThat(failureOf(() -> request.accept(client))).contains("***").doesNotContain("hunter");
  }

  private static String failureOf(Runnable request) {
    SearchException failure = catchThrowableOfType(SearchException.class, request::run);
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString() + failure.rootCause();
  }

  private static String logOf(Runnable action) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
    handler.setLevel(Level.ALL);
    Logger logger = Logger.getLogger("dev.searchwright.client");
    logger.setLevel(Level.ALL);
    logger.addHandler(handler);
    try {
      action.run();
    } finally {
      handler.flush();
      logger.removeHandler(handler);
      logger.setLevel(null);
    }
    return log.toString(UTF_8);
  }
}
