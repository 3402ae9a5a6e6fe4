package dev.searchwright.internal.transport;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CredentialsTest {
  private final List<Transport.Request> sent = new ArrayList<>();
  private final AtomicInteger tokens = new AtomicInteger();

  private ClientBuilder accepting(String authorization) {
    return Replay.builder(
            request -> {
              sent.add(request);
              return authorization.equals(request.headers().get("authorization"))
                  ? Exchange.response(200, "{\"result\":\"deleted\",\"deleted\":0}")
                  : Exchange.response(401, "");
            })
        .authorization(() -> "Bearer token" + tokens.incrementAndGet());
  }

  @Test
  void aTokenThatExpiredOnTheWayIsReplaced() {
    assertThat(accepting("Bearer token2").build().delete(NOTE, "a")).isTrue();
  }

  @Test
  void aSecond401IsFinal() {
    assertThatThrownBy(() -> accepting("none").build().delete(NOTE, "a"))
        .isExactlyInstanceOf(SearchException.class)
        .hasMessageContaining("401");
    assertThat(sent).hasSize(2);
  }

  @Test
  void theLastWayToAuthenticateWins() {
    assertThat(accepting("ApiKey fixed").apiKey("fixed").build().delete(NOTE, "a")).isTrue();
    assertThat(tokens).hasValue(0);
  }

  @Test
  void aWriteWhoseCredentialsCannotBeHadIsKnownNotToBeApplied() {
    RuntimeException down = new IllegalStateException("the vault is down");
    SearchClient client =
        accepting("")
            .authorization(
                () -> {
                  throw down;
                })
            .build();

    assertThatThrownBy(() -> client.delete(NOTE, "a"))
        .isInstanceOf(SearchException.class)
        .isNotInstanceOf(UnknownOutcomeException.class)
        .hasCause(down);
    assertThat(sent).isEmpty();
  }

  @Test
  void aSignerSeesWhatIsSent() {
    List<Transport.Request> signed = new ArrayList<>();
    SearchClient client =
        accepting("Bearer token1")
            .gzip()
            .signer(
                request -> {
                  signed.add(request);
                  return Map.of("X-Signature", "abc", "Host", "elsewhere");
                })
            .build();

    assertThat(client.deleteByQuery(NOTE, NOTE.rank.eq(1))).isZero();
    assertThat(sent.get(0).body()).isEqualTo(signed.get(0).body()).startsWith(0x1f, 0x8b);
    assertThat(sent.get(0).headers())
        .containsAllEntriesOf(signed.get(0).headers())
        .containsEntry("x-signature", "abc")
        .doesNotContainKey("host");
  }
}
