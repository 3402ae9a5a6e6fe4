package dev.searchwright.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;

class SslBundleTest {
  @Test
  void aBundleGivesTheTrustAndTheClientsCertificate(@TempDir Path folder) throws Exception {
    String store = newKeyStore(folder.resolve("both.p12")).toUri().toString();
    HttpsServer server = serverThatWantsACertificate(store);
    try {
      String uri = "https://127.0.0.1:" + server.getAddress().getPort();
      assertThat(status(store, "searchwright.uris=" + uri, "searchwright.ssl.bundle=search"))
          .isEqualTo(Status.UP);
      assertThat(
              status(
                  store,
                  "spring.elasticsearch.uris=" + uri,
                  "spring.elasticsearch.restclient.ssl.bundle=search"))
          .isEqualTo(Status.UP);
      assertThat(status(store, "searchwright.uris=" + uri)).isEqualTo(Status.DOWN);
    } finally {
      server.stop(0);
    }
  }

  private static Status status(String store, String... properties) {
    List<Status> seen = new ArrayList<>();
    FakeCluster.PLAIN
        .withBean(
            SearchClientCustomizer.class, () -> builder -> builder.retries(0, Duration.ofMillis(1)))
        .withPropertyValues(properties)
        .withPropertyValues(
            "spring.ssl.bundle.jks.search.keystore.location=" + store,
            "spring.ssl.bundle.jks.search.keystore.password=changeit",
            "spring.ssl.bundle.jks.search.truststore.location=" + store,
            "spring.ssl.bundle.jks.search.truststore.password=changeit")
        .run(context -> seen.add(context.getBean(HealthIndicator.class).health().getStatus()));
    return seen.get(0);
  }

  private static Path newKeyStore(Path file) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass changeit -keystore"
                .split(" ", -1)));
    command.add(file.toString());
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    assertThat(keytool.waitFor()).as(output).isZero();
    return file;
  }

  private static HttpsServer serverThatWantsACertificate(String store) throws Exception {
    var details = JksSslStoreDetails.forLocation(store).withPassword("changeit");
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(
        new HttpsConfigurator(
            SslBundle.of(new JksSslStoreBundle(details, details)).createSslContext()) {
          @Override
          public void configure(HttpsParameters connection) {
            SSLParameters parameters = getSSLContext().getDefaultSSLParameters();
            parameters.setNeedClientAuth(true);
            connection.setSSLParameters(parameters);
          }
        });
    server.createContext(
        "/_cluster/health",
        exchange -> {
          byte[] reply = "{\"status\":\"green\"}".getBytes(UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, reply.length);
          exchange.getResponseBody().write(reply);
          exchange.close();
        });
    server.start();
    return server;
  }
}
