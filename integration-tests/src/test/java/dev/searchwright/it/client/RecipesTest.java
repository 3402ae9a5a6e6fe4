package dev.searchwright.it.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.it.build.MavenProject;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import java.io.File;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/**
 * Builds the projects that the recipes are copied from, once each, and runs them on each engine.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecipesTest {
  private record Built(MavenProject project, String classPath) {}

  private final Map<String, Built> built = new HashMap<>();

  @EngineTest
  void aSearchGoesThroughTheOfficialClients(Engine engine) {
    String official =
        engine.kind() == EngineKind.ELASTICSEARCH ? "elasticsearch-java" : "opensearch-java";

    String output = run("official-clients", engine);

    assertThat(output)
        .contains(
            "low-level: 2020-01-02 fable=1", official + ": 2020-01-02 fable=1", "after: fable");
    if (engine.kind() == EngineKind.ELASTICSEARCH) {
      assertThat(output).contains("before: fable", "misspelt: 0");
    }
  }

  @EngineTest
  void aSpringBootApplicationServesDocumentsWithItsOwnJackson(Engine engine) {
    assertThat(run("spring-boot", engine))
        .contains(
            "\"title\":\"The fox\"",
            "\"kind\":\"fable\"",
            "\"published\":\"2020-01-02\"",
            "Spring's Jackson: 3.",
            "mismatches: []",
            "health: UP",
            "timed searches: 1, above zero: true");
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_3},
      because = "It starts four applications, and the client's own tests migrate on each engine")
  void springBootVerifiesAndMigratesWithoutActuatorOrMicrometer(Engine engine) {
    Built app = built.computeIfAbsent("spring-boot", RecipesTest::build);
    String bare =
        Stream.of(app.classPath.split(File.pathSeparator))
            .filter(
                entry ->
                    !entry.matches(
                        ".*/[^/]*(actuator|health|micrometer|web|tomcat|servlet)[^/]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    String index = engine.newIndexName("books");
    engine.call("PUT", index + "/_doc/1?refresh", "{\"isbn\":\"1\",\"kind\":\"Old fable\"}");

    assertThat(
            app.project
                .java("-cp", bare, "app.Modes", engine.uri().toString(), index)
                .assertSuccess()
                .output())
        .containsSubsequence(
            "APPLICATION FAILED TO START",
            "kind in " + index + ": the class declares type keyword, but the index has type text",
            "searchwright.startup=migrate",
            "verify: stopped",
            "create: stopped",
            "The old data stays in",
            "migrate: found 1",
            "verify: found 1")
        .doesNotContain("\tat ");
  }

  @EngineTest
  void requestsThatTheAwsSdkSignsPassAGatewayThatChecksThem(Engine engine) {
    try (FaultProxy gateway = new FaultProxy(engine.uri(), new SigningGateway("made-up-secret"))) {
      assertThat(run("amazon", engine, gateway.uri()))
          .contains("pages: 30", "long: 2", "status 403", "Wrong signature for ***");
    }
  }

  private String run(String name, Engine engine) {
    return run(name, engine, engine.uri());
  }

  private String run(String name, Engine engine, URI address) {
    Built app = built.computeIfAbsent(name, RecipesTest::build);
    return app.project
        .java("-cp", app.classPath, "app.Main", address.toString(), engine.newIndexName("books"))
        .assertSuccess()
        .output();
  }

  private static Built build(String name) {
    MavenProject project = MavenProject.copyOf(name);
    return new Built(project, project.runtimePath("."));
  }

  @AfterAll
  void deleteProjects() {
    built.values().forEach(app -> app.project.close());
  }
}
