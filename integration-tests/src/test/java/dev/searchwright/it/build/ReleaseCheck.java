package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.host.Folders;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Builds the last commit from clones, as a user or a release would. It does not see the working
 * tree, so it is not part of {@code mvn verify}: name it with {@code -Dtest=ReleaseCheck}.
 */
final class ReleaseCheck {
  private static final String[] INSTALL = {
    "-DskipTests", "-pl", "runtime,processor", "-am", "install"
  };

  @Test
  void clonesBuildTheSameJarsAndTheReadmeRunsOnThem() {
    Path installed = ConsumerRepository.folder().resolve("dev/searchwright");
    Folders.delete(installed);

    try (MavenProject first = MavenProject.cloneOfCheckout();
        MavenProject second = MavenProject.cloneOfCheckout();
        MavenProject example = MavenProject.copyOf("readme")) {
      assertThat(first.read("README.md")).contains("mvn " + String.join(" ", INSTALL));
      first.mvn(INSTALL).assertSuccess();
      second.mvn(INSTALL).assertSuccess();

      for (String module : List.of("annotations", "runtime", "processor")) {
        for (String kind : List.of("", "-sources", "-javadoc")) {
          String jar =
              "%1$s/target/searchwright-%1$s-%2$s%3$s.jar"
                  .formatted(module, Reactor.version(), kind);
          assertThat(second.path(jar)).hasSameBinaryContentAs(first.path(jar));
        }
      }
      ReadmeTest.assertRuns(example);
    }
  }
}
