package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Each style of value class, built by Maven with its real processor, on a real engine. */
class ValueClassBuildsTest {
  private static final String ONE_ENGINE = "binding does not depend on the engine";
  private static final String OURS =
      "<path><groupId>dev.searchwright</groupId><artifactId>searchwright-processor</artifactId>"
          + "<version>${searchwright.version}</version></path>";

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_3},
      because = ONE_ENGINE)
  void everyJavaStyleIsReadBackOrGetsAWarning(Engine engine) {
    try (MavenProject first = MavenProject.copyOf("value-classes");
        MavenProject last = MavenProject.copyOf("value-classes")) {
      first.replace("pom.xml", "<!-- first -->", OURS);
      last.replace("pom.xml", "<!-- last -->", OURS);
      String prefix = engine.newIndexName("values");

      List<String> outcomes =
          first
              .runMain("app.Matrix", engine.uri().toString(), prefix)
              .assertSuccess()
              .output()
              .lines()
              .toList();
      String built = last.mvn("compile").assertSuccess().output();

      assertThat(outcomes).filteredOn(line -> line.endsWith(": same")).hasSize(25);
      assertThat(outcomes)
          .filteredOn(line -> line.matches("[a-z0-9-]+: .*") && !line.endsWith(": same"))
          .map(line -> line.replaceAll("^(.*?: .*?):.*", "$1"))
          .containsExactly(
              "lost-fluent: not written",
              "lost-value: unreadable",
              "lost-data-builder: unreadable",
              "lost-inherited: changed",
              "lost-prefix: unreadable",
              "lost-renamed: changed",
              "lost-read-only: changed");
      assertThat(built.lines().filter(line -> line.contains("[searchwright:")))
          .map(line -> line.replaceAll(".*\\[searchwright:(\\S+)] (\\S+).*", "$1 $2"))
          .containsExactlyInAnyOrder(
              "not-stored Half.id",
              "not-stored Half.note",
              "no-creator Fixed",
              "no-creator Built",
              "not-read-back Base.size",
              "not-read-back Prefixed.getId",
              "not-read-back Renamed.getSize",
              "not-read-back Guarded.size");
      assertThat(descriptors(last)).isNotEmpty().isEqualTo(descriptors(first));
      assertThat(source(engine, prefix + "-autovalue-factory", "a"))
          .isEqualTo("{\"id\":\"a\",\"status\":\"o\",\"day\":\"05/03/2024\"}");
      assertThat(source(engine, prefix + "-immutables-builder", "a"))
          .contains(
              "\"held\":[{\"id\":\"a\",\"status\":\"o\",\"day\":\"05/03/2024\"", "\"isOpen\":true");
      assertThat(source(engine, prefix + "-jackson3-naming", "a")).contains("\"owner_name\"");
      assertThat(source(engine, prefix + "-sealed-id-only", "a")).doesNotContain("\"id\"");
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.ELASTICSEARCH, EngineKind.OPENSEARCH_3},
      because = ONE_ENGINE)
  void kotlinDataClassesAreReadBack(Engine engine) {
    String prefix = engine.newIndexName("kotlin");
    String shows = prefix + "-shows";
    engine.call("PUT", shows + "/_doc/bare", "{\"code\":\"bare\",\"title\":\"t\"}");
    engine.call(
        "PUT", shows + "/_doc/broken", "{\"code\":\"broken\",\"title\":null,\"isLive\":false}");
    engine.call("PUT", prefix + "-venues/_doc/bare", "{\"halls\":[{\"name\":\"a\"}]}");
    try (MavenProject project = MavenProject.copyOf("kotlin")) {
      assertThat(
              project
                  .runMain("app.MainKt", engine.uri().toString(), prefix)
                  .assertSuccess()
                  .output())
          .contains(
              "show: true",
              "bare: Show(code=Code(value=bare), title=t, isLive=false, venue=null, seats=100)",
              "Cannot bind field title of app.Show",
              "tour: true",
              "plain: live true",
              "named: isLive true",
              "named in Kotlin: true",
              "venue: true",
              "bare: Venue(code=Code(value=bare), isOpen=true, halls=[Hall(name=a, seats=100)])",
              "the value class app.Loud is written as its @JsonValue",
              "row: [Optional[4], [a], Optional[2024-03-05], [2024-03-05]]");
      assertThat(project.path("target/classes/app/ChainFields.class")).doesNotExist();
    }
    assertThat(source(engine, shows, "s1")).contains("\"code\":\"s1\"", "\"isLive\":true");
    assertThat(source(engine, prefix + "-tours", "4"))
        .contains("\"isOn\":true", "\"start\":\"05/03/2024\"", "\"main\":\"b\"", "\"stage_name\"")
        .doesNotContain("draft", "secret");
  }

  private static String source(Engine engine, String index, String id) {
    return engine.call("GET", index + "/_source/" + id, null).toString();
  }

  private static Map<String, String> descriptors(MavenProject project) {
    Map<String, String> texts = new TreeMap<>();
    addDescriptors(project.path("target/generated-sources/annotations"), texts);
    return texts;
  }

  private static void addDescriptors(Path path, Map<String, String> texts) {
    if (Files.isDirectory(path)) {
      Folders.children(path).forEach(child -> addDescriptors(child, texts));
    } else if (path.toString().endsWith("Fields.java")) {
      texts.put(path.getFileName().toString(), Io.get(() -> Files.readString(path)));
    }
  }
}
