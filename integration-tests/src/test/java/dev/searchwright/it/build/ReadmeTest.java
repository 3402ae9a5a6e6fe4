package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.sample.engine.EmbeddedEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The README's pom snippet, example and compile error, in a project of their own. */
class ReadmeTest {
  private static final String MAIN = "src/main/java/shop/Main.java";

  @Test
  void theExampleRuns() throws IOException {
    try (MavenProject project = MavenProject.copyOf("readme")) {
      assertThat(project.read("pom.xml")).containsIgnoringWhitespaces(block("xml"));
      assertRuns(project);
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
      assertThat(project.runMain("shop.Main", engine.uri().toString()).output())
          .contains("needs Jackson 2.18 or later");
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
  void theMistakeFailsAsShown() throws IOException {
    try (MavenProject project = MavenProject.copyOf("readme")) {
      project.replace(MAIN, "name.match(\"light laptop\")", "name.eq(\"Light laptop\")");

      assertThat(project.mvn("compile").output()).containsIgnoringWhitespaces(block("text"));
    }
  }

  /** On an engine of its own, as the example names its index. */
  static void assertRuns(MavenProject project) {
    try (EmbeddedEngine engine = EmbeddedEngine.start()) {
      assertThat(project.runMain("shop.Main", engine.uri().toString()).assertSuccess().output())
          .contains(
              "ACME OptionalDouble[600.0] [Product[sku=a, name=Light laptop, brand=ACME, price=800.0], Product[sku=b,");
    }
  }

  private static String block(String language) throws IOException {
    String readme = Files.readString(Reactor.root().resolve("README.md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(readme)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
