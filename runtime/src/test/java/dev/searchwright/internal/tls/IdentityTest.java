package dev.searchwright.internal.tls;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsExchange;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server on loopback that notes whose certificate each request came with. */
class IdentityTest {
  @TempDir Path folder;
  private final List<String> callers = new CopyOnWriteArrayList<>();
  private HttpsServer server;
  private URI node;
  private Path ca;

  @BeforeEach
  void start() throws Exception {
    ca = text("ca.crt", certificate("node") + certificate("client"));
    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(
        new HttpsConfigurator(context("node")) {
          @Override
          public void configure(HttpsParameters parameters) {
            SSLParameters asking = getSSLContext().getDefaultSSLParameters();
            asking.setWantClientAuth(true);
            parameters.setSSLParameters(asking);
          }
        });
    server.createContext(
        "/",
        exchange -> {
          String key = exchange.getRequestHeaders().getFirst("Authorization");
          callers.add(
              key != null
                  ? key
                  : ((HttpsExchange) exchange).getSSLSession().getPeerPrincipal().getName());
          exchange.sendResponseHeaders(200, 2);
          exchange.getResponseBody().write("{}".getBytes(UTF_8));
          exchange.close();
        });
    server.start();
    node = URI.create("https://127.0.0.1:" + server.getAddress().getPort());
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void trustAloneShowsNoCertificate() {
    String key = "made-up";
    SearchClient client =
        SearchClient.builder(node)
            .trust(ca) // a PEM or DER file, such as the cluster's http_ca.crt
            .apiKey(key)
            .timeout(Duration.ofMinutes(2))
            .build();

    assertThat(caller(client)).isEqualTo("ApiKey made-up");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PKCS12", "JKS"})
  void showsTheCertificateOfAKeyStore(String type) throws Exception {
    assertThat(
            caller(trusting().clientCertificate(store("client", type), TestKeys.PASSWORD).build()))
        .isEqualTo("CN=client");
  }

  @ParameterizedTest
  @CsvSource({
    "client, PRIVATE KEY",
    "client, RSA PRIVATE KEY",
    "node, PRIVATE KEY",
    "node, EC PRIVATE KEY"
  })
  void showsTheCertificateOfPemFiles(String name, String label) throws Exception {
    Path key =
        text(
            "key.pem",
            TestKeys.pem(
                label,
                label.equals("PRIVATE KEY") ? TestKeys.key(name) : TestKeys.traditionalKey(name)));

    assertThat(
            caller(trusting().clientCertificate(text("own.pem", certificate(name)), key).build()))
        .isEqualTo("CN=" + name);
  }

  @Test
  void usesAGivenContext() throws Exception {
    assertThat(caller(SearchClient.builder(node).sslContext(context("client")).build()))
        .isEqualTo("CN=client");
  }

  @Test
  void refusesAWrongPasswordWithoutQuotingIt() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trusting().clientCertificate(store("client", "PKCS12"), "wrong-secret"))
        .withMessageContaining("Check its password")
        .withMessageNotContaining("wrong-secret");
  }

  @Test
  void refusesTheKeyOfAnotherCertificate() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                trusting()
                    .clientCertificate(
                        text("own.pem", certificate("client")),
                        text("key.pem", TestKeys.pem("PRIVATE KEY", TestKeys.key("node")))))
        .withMessageContaining("is not the key of");
  }

  @Test
  void refusesPemInPlaceOfAKeyStore() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trusting().clientCertificate(ca, ""))
        .withMessageContainingAll("it is a certificate", "clientCertificate(certificate, key)");
  }

  @Test
  void refusesASettingThatTheContextWouldOverride() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trusting().sslContext(context("client")).build())
        .withMessageStartingWith("trust() has no effect");
  }

  private String caller(SearchClient client) {
    try (client) {
      client.indexExists(NOTE);
    }
    return String.join(" ", callers);
  }

  private ClientBuilder trusting() {
    return SearchClient.builder(node).trust(ca);
  }

  private SSLContext context(String name) throws Exception {
    return Tls.context(Identity.inStore(store(name, "JKS"), TestKeys.PASSWORD), Trust.in(ca));
  }

  private static String certificate(String name) throws GeneralSecurityException {
    return TestKeys.pem("CERTIFICATE", TestKeys.certificate(name));
  }

  private Path store(String name, String type) throws Exception {
    return Files.write(folder.resolve(name), TestKeys.storeFile(name, type));
  }

  private Path text(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
