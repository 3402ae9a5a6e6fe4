package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's module, with its settings resource in one of its packages. */
class ModulesTest {
  private static final String DESCRIPTOR = "src/main/java/module-info.java";
  private static final String[] PRINTED = {
    "{\"settings\":{\"number_of_shards\":3}",
    "{\"match\":{\"title\":",
    "[Book[isbn=1, title=Red fox, pages=120]] OptionalDouble[120.0]"
  };

  @Test
  void theCoreAndTheProcessorAreEnough() {
    try (MavenProject project = MavenProject.copyOf("core-only")) {
      String path = project.runtimePath(".");

      assertThat(path).doesNotContain("searchwright-client");
      assertThat(project.java("-cp", path, "library.Main").assertSuccess().output())
          .contains(PRINTED);
      assertThat(project.java("-p", path, "-m", "library/library.Main").assertSuccess().output())
          .contains(PRINTED);
    }
  }

  @ParameterizedTest(name = "depends on {0}, requires {1}")
  @CsvSource({"runtime, dev.searchwright", "core, dev.searchwright.core"})
  void settingsAreFoundInAPackageThatIsOpenedToTheRuntimeAlone(String artifact, String module) {
    try (MavenProject project = MavenProject.copyOf("core-only")) {
      project.replace("pom.xml", "searchwright-core", "searchwright-" + artifact);
      project.replace(DESCRIPTOR, "dev.searchwright.core", module);
      project.replace(DESCRIPTOR, "databind", "databind, dev.searchwright");
      // With the core alone, javac warns that there is no such module.
      project.replace(DESCRIPTOR, "module library", "@SuppressWarnings(\"module\") module library");
      // A folder of classes and a jar are read in different ways.
      String folders = project.runtimePath(".");
      String classes = project.path("target/classes").normalize().toString();
      Path jar = project.path("library.jar");
      ConsumerRepository.pack(Path.of(classes), jar);

      assertThat(project.java("-p", folders, "-m", "library/library.Main").assertSuccess().output())
          .contains(PRINTED);
      assertThat(
              project
                  .java(
                      "-p",
                      jar + folders.substring(folders.indexOf(File.pathSeparator)),
                      "-m",
                      "library/library.Main")
                  .assertSuccess()
                  .output())
          .contains(PRINTED);
    }
  }
}
