package dev.searchwright.it.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An installed JDK.
 *
 * @param home its folder, as for {@code JAVA_HOME}
 * @param version its feature release, such as 17
 */
public record Jdk(Path home, int version) {
  private static final String PROPERTY = "jdk.newer";
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  /** The JDK that runs the tests. */
  public static Jdk running() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /**
   * A JDK of this version or later: the one that {@code -Djdk.newer} names, or else the running
   * one, or else the newest installed.
   */
  public static Jdk atLeast(int version) {
    return require(
        version,
        named()
            .or(() -> Optional.of(running()).filter(jdk -> jdk.version >= version))
            .orElseGet(Jdk::newest));
  }

  /** The running JDK, or an installed one, whose version is within these. */
  public static Jdk between(int oldest, int newest) {
    return Stream.concat(Stream.of(running()), installed())
        .filter(jdk -> jdk.version >= oldest && jdk.version <= newest)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "A JDK from %d to %d is needed: install one.".formatted(oldest, newest)));
  }

  /** The JDK that {@code -Djdk.newer} names, or else the newest installed. */
  public static Jdk newest() {
    return named()
        .orElseGet(
            () ->
                Stream.concat(Stream.of(running()), installed())
                    .max(Comparator.comparingInt(Jdk::version))
                    .orElseThrow());
  }

  /** The {@link #newest} JDK, which has to be of this version or later. */
  public static Jdk newest(int version) {
    return require(version, newest());
  }

  /** The path of a program such as {@code java} or {@code keytool}. */
  public Path tool(String name) {
    return home.resolve("bin").resolve(name);
  }

  private static Jdk require(int version, Jdk best) {
    if (best.version < version) {
      throw new IllegalStateException(
          "JDK %d or later is needed, but %s is JDK %d. Install one, or name its folder with -D%s."
              .formatted(version, best.home, best.version, PROPERTY));
    }
    return best;
  }

  private static Optional<Jdk> named() {
    return TestProperties.optional(PROPERTY)
        .map(
            home ->
                at(Path.of(home))
                    .orElseThrow(
                        () ->
                            new IllegalStateException("-D" + PROPERTY + " is not a JDK: " + home)));
  }

  private static Stream<Jdk> installed() {
    Path user = Path.of(System.getProperty("user.home"));
    return Stream.of(
            Path.of("/usr/lib/jvm"),
            Path.of("/usr/java"),
            Path.of("/opt/java"),
            Path.of("/Library/Java/JavaVirtualMachines"),
            user.resolve("Library/Java/JavaVirtualMachines"),
            user.resolve(".sdkman/candidates/java"),
            user.resolve(".jdks"))
        .filter(Files::isDirectory)
        .flatMap(folder -> Folders.children(folder).stream())
        .flatMap(folder -> Stream.of(folder, folder.resolve("Contents/Home")))
        .flatMap(home -> at(home).stream());
  }

  private static Optional<Jdk> at(Path home) {
    Path release = home.resolve("release");
    if (!Files.isReadable(release) || !Files.isExecutable(home.resolve("bin/javac"))) {
      return Optional.empty();
    }
    Matcher version = VERSION.matcher(Io.get(() -> Files.readString(release)));
    return version.find()
        ? Optional.of(new Jdk(home.toAbsolutePath(), Integer.parseInt(version.group(1))))
        : Optional.empty();
  }
}
