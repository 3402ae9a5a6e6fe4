package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each dependency brings into a user's application. */
class FootprintTest {
  @ParameterizedTest
  @CsvSource({
    "core, core",
    "client, core client",
    "summaries, core client summaries",
    "runtime, core client summaries runtime"
  })
  void aJarNeedsOnlyThoseBelowItAndJacksonAndJSpecify(String artifact, String brought) {
    try (MavenProject project = MavenProject.copyOf("minimal")) {
      project.replace("pom.xml", "searchwright-runtime", "searchwright-" + artifact);

      assertThat(project.runtimeJars())
          .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(
                      Stream.of(brought.split(" ")).map(name -> "searchwright-" + name),
                      Stream.of(
                          "searchwright-annotations",
                          "jackson-annotations",
                          "jackson-core",
                          "jackson-databind",
                          "jackson-datatype-jdk8",
                          "jackson-datatype-jsr310",
                          "jspecify"))
                  .toList());
    }
  }
}
