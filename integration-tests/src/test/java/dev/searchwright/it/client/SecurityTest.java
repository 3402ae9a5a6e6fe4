package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.NeedsDistributions;
import dev.searchwright.it.engine.PrivateEngine;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A real Elasticsearch with security on, whose certificate a CA of the test's own has signed. */
@NeedsDistributions
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecurityTest {
  private static final String PASSWORD = "p@ss:wörd/1";
  private static final String STORE = "-keystore keys.p12 -storepass store-password";

  private Path folder;
  private Path ca;
  private PrivateEngine engine;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    keytool("-genkeypair -alias ca -keyalg EC -dname CN=ca -ext bc:c");
    keytool("-genkeypair -alias node -keyalg EC -dname CN=node -ext san=ip:127.0.0.1 -signer ca");
    keytool("-genkeypair -alias other -keyalg EC -dname CN=other -ext bc:c");
    keytool("-exportcert -rfc -alias ca -file ca.crt");
    keytool("-exportcert -alias other -file other.der");
    keytool("-delete -alias ca");
    keytool("-delete -alias other");
    ca = folder.resolve("ca.crt");
    engine =
        EmailAnalysisPlugin.addTo(PrivateEngine.of(EngineKind.ELASTICSEARCH), folder)
            .setting("xpack.security.enabled", "true")
            .setting("xpack.security.http.ssl.enabled", "true")
            .setting("xpack.security.http.ssl.keystore.path", "http.p12")
            .setting("xpack.security.http.ssl.client_authentication", "required")
            .setting("xpack.security.http.ssl.certificate_authorities", "ca.crt")
            .configFile("ca.crt", Files.readAllBytes(ca))
            .configFile("http.p12", Files.readAllBytes(folder.resolve("keys.p12")))
            .keystoreEntry("xpack.security.http.ssl.keystore.secure_password", "store-password")
            .keystoreEntry("bootstrap.password", "bootstrap-password")
            .start();
    // Until its state is recovered, the engine listens but refuses even the right password.
    Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
    while (!admitsTheSuperuser()) {
      assertThat(Instant.now()).isBefore(deadline);
      Io.run(() -> Thread.sleep(200));
    }
  }

  private boolean admitsTheSuperuser() {
    try (SearchClient admin = superuser()) {
      return admin.dialect() == Dialect.ELASTICSEARCH;
    } catch (SearchException notYet) {
      return false;
    }
  }

  private SearchClient superuser() {
    return trusting().basicAuth("elastic", "bootstrap-password").build();
  }

  private void keytool(String arguments) {
    EmailAnalysisPlugin.run(folder, "keytool", (arguments + " " + STORE).split(" ", -1));
  }

  @AfterAll
  void stop() {
    engine.close();
  }

  /** Sends a request as the superuser, and returns one member of the reply. */
  private String administer(String member, String json, String... path) {
    try (SearchClient admin = superuser()) {
      Call call =
          Call.of(Call.Effect.IDEMPOTENT, "POST", path).json(json.getBytes(StandardCharsets.UTF_8));
      return Clients.sender(admin).send(call, in -> in.requiredMember(member, JsonIn::text));
    }
  }

  private ClientBuilder trusting() {
    URI node = engine.uri();
    Path keyStore = folder.resolve("keys.p12");
    String password = "store-password";
    return SearchClient.builder(node).trust(ca).clientCertificate(keyStore, password);
  }

  @Test
  void aClientWithoutACertificateIsTurnedAway() {
    try (SearchClient client =
        Fixtures.hasty(engine.uri()).trust(ca).basicAuth("elastic", "bootstrap-password").build()) {
      assertThat(catchThrowableOfType(SearchException.class, client::dialect).status()).isZero();
    }
  }

  @Test
  void aKeyThatWasRevokedIsReplacedByTheNext() {
    String first = administer("encoded", "{\"name\":\"first\"}", "_security", "api_key");
    Iterator<String> keys =
        List.of(first, administer("encoded", "{\"name\":\"second\"}", "_security", "api_key"))
            .iterator();
    try (SearchClient admin = superuser();
        SearchClient client = trusting().authorization(() -> "ApiKey " + keys.next()).build()) {
      Call revoke =
          Call.of(Call.Effect.IDEMPOTENT, "DELETE", "_security", "api_key")
              .json("{\"name\":\"first\"}".getBytes(StandardCharsets.UTF_8));
      Clients.sender(admin).send(revoke, JsonIn::skipObject);

      assertThat(client.indexExists(NOTE)).isFalse();
      assertThat(keys).isExhausted();
    }
  }

  @Test
  void worksWithAPassword() {
    administer(
        "created",
        "{\"password\":\"" + PASSWORD + "\",\"roles\":[\"superuser\"]}",
        "_security",
        "user",
        "ann");
    try (SearchClient client = trusting().basicAuth("ann", PASSWORD).build()) {
      roundTrip(client, NOTE.index("by-password"));
    }
  }

  @Test
  void worksWithAnApiKeyThatMayNotMonitorTheCluster() {
    String key =
        administer(
            "encoded",
            "{\"name\":\"app\",\"role_descriptors\":{\"app\":{\"indices\":[{\"names\":[\"by-key*\"],\"privileges\":[\"all\"]}]}}}",
            "_security",
            "api_key");
    try (SearchClient client = trusting().apiKey(key).build()) {
      assertThat(client.dialect()).isEqualTo(Dialect.ELASTICSEARCH);
      roundTrip(client, NOTE.index("by-key"));
      client.switchAlias(NOTE.index("by-key-alias"), NOTE.index("by-key"));
      assertThat(client.count(NOTE.index("by-key-alias").search())).isEqualTo(3);
      assertThat(
              catchThrowableOfType(SearchException.class, () -> client.createIndex(NOTE)).status())
          .isEqualTo(403);
    }
  }

  private static void roundTrip(SearchClient client, Index<Note> notes) {
    client.createIndex(notes);
    client.bulk(notes, Note.many(3));
    client.refresh(notes);
    assertThat(client.stream(notes.search())).containsExactlyInAnyOrderElementsOf(Note.many(3));
  }

  @Test
  void wrongOrMissingCredentialsAreA401() {
    for (ClientBuilder builder :
        List.of(
            trusting(),
            trusting().basicAuth("elastic", "wrong-secret"),
            trusting().bearerToken("wrong-secret"))) {
      try (SearchClient client = builder.build()) {
        SearchException failure = catchThrowableOfType(SearchException.class, client::dialect);
        assertThat(failure.status()).isEqualTo(401);
        assertThat(failure)
            .hasMessageContaining("security_exception")
            .hasMessageNotContaining("wrong-secret");
      }
    }
  }

  @Test
  void theCertificateAndTheHostNameAreAlwaysVerified() {
    URI byName = URI.create("https://localhost:" + engine.uri().getPort());
    for (ClientBuilder builder :
        List.of(
            SearchClient.builder(engine.uri()),
            SearchClient.builder(engine.uri()).trust(folder.resolve("other.der")),
            SearchClient.builder(byName).trust(ca))) {
      try (SearchClient client = builder.build()) {
        assertThatThrownBy(() -> client.index(NOTE, Note.of("a", 1)))
            .isExactlyInstanceOf(SearchException.class)
            .hasMessageContainingAll("TLS handshake", "trust()");
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SearchClient.builder(URI.create("http://replay.invalid")).trust(ca).build())
        .withMessageContaining("https://");
  }
}
