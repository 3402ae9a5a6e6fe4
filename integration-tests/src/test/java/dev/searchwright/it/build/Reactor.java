package dev.searchwright.it.build;

import dev.searchwright.it.host.TestProperties;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Maven build that runs these tests. */
public final class Reactor {
  private Reactor() {}

  /** The folder of the root pom. */
  public static Path root() {
    return path("build.root");
  }

  /** A folder in the build's output that no other test JVM uses. */
  public static Path scratch() {
    return root()
        .resolve("integration-tests/target")
        .resolve(TestProperties.required("build.fork"));
  }

  /** The version of the artifacts. */
  public static String version() {
    return TestProperties.required("build.version");
  }

  static Path localRepository() {
    return path("build.localRepository");
  }

  /** The words that start the same Maven with the same user settings. */
  static List<String> maven() {
    String mvn = path("build.mavenHome").resolve("bin/mvn").toString();
    return TestProperties.optional("build.userSettings")
        .filter(settings -> Files.exists(Path.of(settings)))
        .map(settings -> List.of(mvn, "--settings", settings))
        .orElse(List.of(mvn));
  }

  /** What this build made of a module: its jar, or before packaging its folder of classes. */
  public static Path output(String module) {
    Path target = root().resolve(module).resolve("target");
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> entry.startsWith(target))
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("Nothing from " + target + " is on the class path"));
  }

  private static Path path(String property) {
    return Path.of(TestProperties.required(property)).toAbsolutePath().normalize();
  }
}
