package dev.searchwright.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Replay;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DialectProbeTest {
  private static final Map<String, List<String>> ELASTIC =
      Map.of("X-elastic-product", List.of("Elasticsearch"));
  private static final Transport.Response NOT_FOUND = Exchange.response(404, "");

  static Stream<Arguments> tellingReplies() {
    Transport.Response user = new Transport.Response(200, ELASTIC, "{}".getBytes(UTF_8));
    return Stream.of(
        arguments(
            Exchange.response(410, "{\"error\":{\"type\":\"api_not_available_exception\"}}"),
            NOT_FOUND,
            Dialect.ELASTICSEARCH),
        arguments(
            new Transport.Response(410, ELASTIC, new byte[0]), NOT_FOUND, Dialect.ELASTICSEARCH),
        arguments(Exchange.response(410, ""), user, Dialect.ELASTICSEARCH),
        arguments(NOT_FOUND, user, Dialect.ELASTICSEARCH),
        arguments(
            new Transport.Response(404, Map.of("X-OpenSearch-Version", List.of("3")), new byte[0]),
            NOT_FOUND,
            Dialect.OPENSEARCH));
  }

  @ParameterizedTest
  @MethodSource("tellingReplies")
  void findsTheDialectWithoutTheHealthRoute(
      Transport.Response health, Transport.Response user, Dialect dialect) {
    assertThat(client(health, user).dialect()).isEqualTo(dialect);
  }

  @ParameterizedTest
  @CsvSource({"404, 404", "410, 410", "403, 403", "404, 400", "405, 405"})
  void namesTheSettingWhereItCannotTell(int health, int user) {
    assertThatThrownBy(client(Exchange.response(health, ""), Exchange.response(user, ""))::dialect)
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("dialect(Dialect.OPENSEARCH)");
  }

  @Test
  void asksNothingIfItIsTold() {
    assertThat(
            Replay.builder(request -> NOT_FOUND).dialect(Dialect.ELASTICSEARCH).build().dialect())
        .isEqualTo(Dialect.ELASTICSEARCH);
  }

  private static SearchClient client(Transport.Response health, Transport.Response user) {
    return Replay.client(request -> request.uri().getPath().endsWith("health") ? health : user);
  }
}
