package dev.searchwright.it.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Jdk;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDistributions
class PrivateEngineTest {
  private static final String PASSWORD = "test-password";

  @Test
  void keepsItsPortAndDataOverACrash() {
    try (PrivateEngine own = PrivateEngine.of(EngineKind.ELASTICSEARCH).start()) {
      Engine engine = own.engine();
      String index = engine.newIndexName("restart");
      engine.call("PUT", "/" + index + "/_doc/1", "{}");

      own.kill();
      assertThatThrownBy(() -> engine.call("GET", "/" + index, null))
          .hasCauseInstanceOf(IOException.class);
      own.restart();

      engine.call("GET", "/_cluster/health/" + index + "?wait_for_status=green&timeout=60s", null);
      assertThat(engine.call("GET", "/" + index + "/_doc/1", null).path("found").asBoolean())
          .isTrue();
    }
  }

  @Test
  void takesSettingsConfigFilesAndKeystoreEntries(@TempDir Path folder) throws Exception {
    Path keys = selfSignedKeys(folder);
    try (PrivateEngine own =
        PrivateEngine.of(EngineKind.ELASTICSEARCH)
            .setting("xpack.security.enabled", "true")
            .setting("xpack.security.http.ssl.enabled", "true")
            .setting("xpack.security.http.ssl.keystore.path", "http.p12")
            .configFile("http.p12", Files.readAllBytes(keys))
            .keystoreEntry("xpack.security.http.ssl.keystore.secure_password", PASSWORD)
            .keystoreEntry("bootstrap.password", PASSWORD)
            .start()) {
      String credentials =
          Base64.getEncoder().encodeToString(("elastic:" + PASSWORD).getBytes(UTF_8));
      HttpRequest request =
          HttpRequest.newBuilder(own.uri().resolve("/_security/_authenticate"))
              .header("Authorization", "Basic " + credentials)
              .build();
      HttpClient client = trusting(keys);
      // Until its state is recovered, the engine listens but refuses even the right password.
      Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
      while (client.send(request, BodyHandlers.discarding()).statusCode() != 200) {
        assertThat(Instant.now()).isBefore(deadline);
        Thread.sleep(200);
      }

      assertThat(client.send(request, BodyHandlers.ofString()).body())
          .contains("\"username\":\"elastic\"");

      own.stop();
      assertThatThrownBy(() -> client.send(request, BodyHandlers.ofString()))
          .isInstanceOf(IOException.class);
    }
  }

  @Test
  void unpacksTheDistribution() {
    assertThat(Distribution.ELASTICSEARCH.folder().resolve("modules/x-pack-core"))
        .isDirectoryContaining("glob:**.jar");
  }

  private static Path selfSignedKeys(Path folder) {
    Path keys = folder.resolve("http.p12");
    Commands.run(
            new ProcessBuilder(
                Jdk.running().tool("keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                PASSWORD))
        .assertSuccess();
    return keys;
  }

  private static HttpClient trusting(Path keys) throws GeneralSecurityException, IOException {
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()));
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    return HttpClient.newBuilder().sslContext(tls).build();
  }
}
