package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the one dependency brings into a user's application. */
class FootprintTest {
  @Test
  void theJarsNeedOnlyJacksonAndJSpecify() {
    try (MavenProject project = MavenProject.copyOf("minimal")) {
      List<File> jars =
          Stream.of(project.runtimePath(".").split(File.pathSeparator, -1))
              .map(File::new)
              .filter(File::isFile)
              .toList();

      assertThat(jars)
          .map(jar -> jar.getName().replaceFirst("-\\d.*", ""))
          .containsExactlyInAnyOrder(
              "searchwright-runtime",
              "searchwright-core",
              "searchwright-client",
              "searchwright-summaries",
              "searchwright-annotations",
              "jackson-annotations",
              "jackson-core",
              "jackson-databind",
              "jackson-datatype-jdk8",
              "jackson-datatype-jsr310",
              "jspecify");
    }
  }
}
