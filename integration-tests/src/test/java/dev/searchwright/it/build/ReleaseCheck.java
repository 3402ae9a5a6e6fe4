package dev.searchwright.it.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.it.host.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Builds the last commit from clones, as a user or a release would. It does not see the working
 * tree, so it is not part of {@code mvn verify}: name it with {@code -Dtest=ReleaseCheck}.
 */
final class ReleaseCheck {
  private static final Pattern INSTALL = Pattern.compile("(?m)^mvn (.* install .*?) +#");

  @Test
  void clonesBuildTheSameJarsAndTheReadmeRunsOnThem() {
    Path installed = ConsumerRepository.folder().resolve("dev/searchwright");
    Folders.delete(installed);

    try (MavenProject first = MavenProject.cloneOfCheckout();
        MavenProject second = MavenProject.cloneOfCheckout();
        MavenProject example = MavenProject.copyOf("readme")) {
      String[] install =
          INSTALL
              .matcher(first.read("README.md"))
              .results()
              .findFirst()
              .orElseThrow()
              .group(1)
              .split(" +", -1);
      first.mvn(install).assertSuccess();
      second.mvn(install).assertSuccess();

      for (String module : ConsumerRepository.MODULES) {
        for (String kind : List.of("", "-sources", "-javadoc")) {
          String jar =
              "%s/target/searchwright-%s-%s%s.jar"
                  .formatted(module, Path.of(module).getFileName(), Reactor.version(), kind);
          assertThat(second.path(jar)).hasSameBinaryContentAs(first.path(jar));
        }
      }
      ReadmeTest.assertRuns(example);
    }
  }
}
