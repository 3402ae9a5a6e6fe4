package dev.searchwright.it.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.searchwright.it.build.MavenProject;
import dev.searchwright.it.build.NeedsNewestJdk;
import dev.searchwright.it.build.Reactor;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scaffold goal, run by a real Maven in a folder without a pom. */
class ScaffoldBuildTest {
  private static final String FLIGHT = "src/main/java/app/Flight.java";

  private final MavenProject project = MavenProject.copyOf("scaffold");
  private final String pom = project.read("pom.xml");

  @BeforeEach
  void removeThePom() {
    project.delete("pom.xml");
  }

  @AfterEach
  void close() {
    project.close();
  }

  @EngineTest
  void theClassOfAnIndexCompilesVerifiesAndCopiesItWhole(Engine engine) {
    String index = engine.newIndexName("flights");
    String copy = engine.newIndexName("copy");
    engine.call("PUT", index, project.read("flights.json"));
    engine.call(
        "POST",
        index + "/_bulk?refresh",
        """
        {"index": {"_id": "SW1"}}
        {"FlightNum": "SW1", "departure": "2026-03-01T08:00:00Z", "price": 99.5, "extras": {"meal": {"vegan": true}}}
        {"index": {"_id": "SW2"}}
        {"FlightNum": "SW2", "departure": "2026-03-02T08:00:00Z", "remarks": "Late", "tags": ["night", "full"], \
        "legs": [{"arrival_point": {"lat": 52.3, "lon": 4.8}, "minutes": 75}]}
        """);

    String output =
        scaffold("-Dsearchwright.url=" + engine.uri(), "-Dsearchwright.index=" + index)
            .assertSuccess()
            .output();

    assertThat(output).contains("Sampled 2 documents", "The id is FlightNum", "Lists: legs, tags");
    assertThat(project.read(FLIGHT).replace(index, "flights"))
        .isEqualToIgnoringWhitespace(project.read("expected/Flight.java"));
    project.write("pom.xml", pom);
    assertThat(project.runMain("app.Main", engine.uri().toString(), copy).assertSuccess().output())
        .contains("mismatches []", "late SW2");
    assertThat(properties(engine, copy)).isEqualTo(properties(engine, index));
    assertThat(sources(engine, copy)).hasSize(2).isEqualTo(sources(engine, index));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "the slim build cannot delete a data stream")
  void aDataStreamIsMergedAndItsRareFieldsAreSampled(Engine engine) {
    String stream = engine.newIndexName("stream");
    String template =
        """
        {"index_patterns": ["%s"], "data_stream": {}, "template": {"settings": {"number_of_replicas": 0}, "mappings": {"properties": {
          "gate": {"type": "%s"}, "legs": {"type": "nested", "properties": {"crew": {"type": "keyword"}}}}}}}""";
    engine.call("PUT", "_index_template/" + stream, template.formatted(stream, "long"));
    try {
      String common = "{\"create\": {}}\n{\"@timestamp\": \"2026-03-01T08:00:00Z\"}\n".repeat(30);
      engine.call(
          "POST",
          stream + "/_bulk?refresh",
          common + "{\"create\": {}}\n{\"@timestamp\": 1, \"legs\": {\"crew\": [\"a\", \"b\"]}}\n");
      engine.call("PUT", "_index_template/" + stream, template.formatted(stream, "keyword"));
      engine.call("POST", stream + "/_rollover", null);

      String output =
          scaffold(
                  "-Dsearchwright.url=" + engine.uri(),
                  "-Dsearchwright.index=" + stream,
                  "-Dsearchwright.samples=20")
              .assertSuccess()
              .output();

      assertThat(output)
          .contains("Sampled 21 documents", "gate: the indexes disagree on its type: long in .ds-");
      assertThat(project.read(FLIGHT))
          .contains(
              "index = \"" + stream + "\"",
              "List<String> crew",
              "@Mapping(enabled = false) Object gate");
    } finally {
      engine.call("DELETE", "_data_stream/" + stream, null);
      engine.call("DELETE", "_index_template/" + stream, null);
    }
  }

  @Test
  @NeedsNewestJdk
  void aFileIsScaffoldedOnTheNewestJdkButNotOverAnEditedClass() {
    project.onNewestJdk();
    scaffold("-Dsearchwright.mapping=flights.json", "-Dsearchwright.fields=remarks")
        .assertSuccess();
    assertThat(project.read("src/main/resources/flight-settings.json")).contains("folded");
    project.replace(FLIGHT, "String remarks", "String edited");

    Outcome again = scaffold("-Dsearchwright.mapping=flights.json");

    assertThat(again.exitCode()).isNotZero();
    assertThat(again.output()).contains("-Dsearchwright.overwrite=true");
    assertThat(project.read(FLIGHT)).contains("String edited");
  }

  @Test
  void anEncryptedPasswordIsSentAndNotPrinted() throws IOException {
    // Made with mvn --encrypt-master-password and --encrypt-password, for the password below.
    project.write(
        "security.xml",
        "<settingsSecurity><master>{syEjVJ6mMEsHPwA1uVr28g18f+Il20V1cnuPVXTi/2DIKsz1eyqS2KtB1hn2nDpZ}</master></settingsSecurity>");
    project.write(
        "settings.xml",
        """
        <settings><servers><server>
          <id>search</id><username>me</username><password>{nj7AYegymhcHdyA+PgHPUT11dnTPvz8DTcYvR3M4Yig=}</password>
        </server></servers></settings>""");
    String encoded =
        Base64.getEncoder().encodeToString("me:hunter2".getBytes(StandardCharsets.UTF_8));
    List<String> received = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          received.add(exchange.getRequestHeaders().getFirst("Authorization"));
          exchange.sendResponseHeaders(401, -1);
          exchange.close();
        });
    server.start();
    try {
      String output =
          scaffold(
                  "--debug",
                  "--global-settings",
                  "settings.xml",
                  "-Dsettings.security=" + project.path("security.xml"),
                  "-Dsearchwright.server=search",
                  "-Dsearchwright.url=http://127.0.0.1:" + server.getAddress().getPort(),
                  "-Dsearchwright.index=flights")
              .output();

      assertThat(received).containsExactly("Basic " + encoded);
      assertThat(output)
          .contains("Cannot read the mapping of flights")
          .doesNotContain("hunter2", encoded);
    } finally {
      server.stop(0);
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_3},
      because = "only Maven's output is checked")
  void aPasswordInTheUrlIsNotPrinted(Engine engine) {
    String url = engine.uri().toString().replace("//", "//me:hunter2@");
    String output =
        scaffold(
                "--debug",
                "-Dsearchwright.url=" + url,
                "-Dsearchwright.index=" + engine.newIndexName("absent"))
            .output();
    assertThat(output).contains("no such index").doesNotContain("hunter2");
  }

  private Outcome scaffold(String... options) {
    String goal = "dev.searchwright:searchwright-maven-plugin:" + Reactor.version() + ":scaffold";
    return project.mvn(
        Stream.concat(Stream.of(goal, "-Dsearchwright.class=app.Flight"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static JsonNode properties(Engine engine, String index) {
    return engine
        .call("GET", index + "/_mapping", null)
        .path(index)
        .path("mappings")
        .required("properties");
  }

  private static List<JsonNode> sources(Engine engine, String index) {
    return engine.call("GET", index + "/_search?sort=FlightNum", null).findValues("_source");
  }
}
