package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.host.Manual;
import dev.searchwright.sample.engine.EmbeddedEngine;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The README's example and docs/getting-started.md, in a project of their own. */
class ReadmeTest {
  private static final String MAIN = "src/main/java/shop/Main.java";
  private static final String EXISTING = "src/main/java/shop/Existing.java";
  private static final String ADDRESS = "http://localhost:9200";

  @Test
  void thePageIsFollowedFromAClassAndFromAnIndex() {
    try (MavenProject project = MavenProject.copyOf("readme");
        EmbeddedEngine engine = EmbeddedEngine.start()) {
      assertThat(project.read("pom.xml")).isEqualTo(blocks("xml").get(0));
      aim(project, MAIN, engine);
      aim(project, "src/main/java/shop/Readme.java", engine);
      assertThat(mvn(project, "shop.Main", engine)).contains(blocks("text").get(0));

      mvn(project, ":scaffold", engine);
      project.write(EXISTING, project.read("later/Existing.java"));
      aim(project, EXISTING, engine);
      assertThat(mvn(project, "shop.Existing", engine))
          .contains(
              "Differences: []", "[Item[sku=c, brand=GLOBEX, name=Light laptop, price=1200.0]]");
      assertThat(project.runMain("shop.Readme").output())
          .contains("sku=a", "sku=b")
          .doesNotContain("sku=c");
    }
  }

  @Test
  @NeedsNewestJdk
  void theExampleRunsOnTheNewestJdk() {
    try (MavenProject project = MavenProject.copyOf("readme").onNewestJdk()) {
      assertRuns(project);
    }
  }

  @Test
  void theExampleRunsOnTheOldestJacksonThatIsSupported() {
    try (MavenProject project = withJackson("2.18.2")) {
      assertRuns(project);
    }
  }

  @Test
  void anOlderJacksonIsNamedAsTheCause() {
    try (MavenProject project = withJackson("2.17.2");
        EmbeddedEngine engine = EmbeddedEngine.start()) {
      aim(project, MAIN, engine);
      assertThat(project.runMain("shop.Main").output()).contains("needs Jackson 2.18 or later");
    }
  }

  private static MavenProject withJackson(String version) {
    MavenProject project = MavenProject.copyOf("readme");
    project.replace(
        "pom.xml",
        "</project>",
        """
        <dependencyManagement><dependencies><dependency>
          <groupId>com.fasterxml.jackson</groupId><artifactId>jackson-bom</artifactId>
          <version>%s</version><type>pom</type><scope>import</scope>
        </dependency></dependencies></dependencyManagement></project>
        """
            .formatted(version));
    return project;
  }

  @Test
  void theMistakeFailsAsShown() {
    try (MavenProject project = MavenProject.copyOf("readme")) {
      project.replace(MAIN, "name.match(\"light laptop\")", "name.eq(\"Light laptop\")");

      assertThat(project.mvn("compile").output())
          .containsIgnoringWhitespaces(blocks("text").get(1));
    }
  }

  /** On an engine of its own, as the example names its index. */
  static void assertRuns(MavenProject project) {
    try (EmbeddedEngine engine = EmbeddedEngine.start()) {
      aim(project, MAIN, engine);
      assertThat(project.runMain("shop.Main").assertSuccess().output())
          .contains(blocks("text").get(0));
    }
  }

  private static void aim(MavenProject project, String file, EmbeddedEngine engine) {
    project.replace(file, ADDRESS, engine.uri().toString());
  }

  /** Runs the page's Maven command that has this text in it, against the engine. */
  private static String mvn(MavenProject project, String text, EmbeddedEngine engine) {
    String command =
        blocks("sh").stream().filter(block -> block.contains(text)).findFirst().orElseThrow();
    String arguments = command.substring("mvn ".length()).strip();
    return project
        .mvn(arguments.replace(ADDRESS, engine.uri().toString()).split("[\\s\\\\]+", -1))
        .assertSuccess()
        .output();
  }

  private static List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Manual.page("getting-started.md"))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
