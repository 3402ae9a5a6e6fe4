package dev.searchwright.it.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.it.host.Outcome;
import dev.searchwright.it.host.TestProperties;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A temporary copy of a project in {@code src/test/projects}, built by a real Maven against the
 * artifacts of this reactor. Its pom gets their version as {@code ${searchwright.version}}. All
 * paths are relative to the copy.
 *
 * <pre>{@code
 * try (MavenProject project = MavenProject.copyOf("minimal")) {
 *   project.replace("src/main/java/app/Main.java", "Hello", "Goodbye");
 *   project.mvn("compile").assertSuccess();
 *   String printed = project.runMain("app.Main").assertSuccess().output();
 * }
 * }</pre>
 */
public final class MavenProject implements AutoCloseable {
  private static final List<String> JVM_OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  private static final String DEPENDENCIES = "target/dependencies.txt";

  private final Path folder;
  private Jdk jdk = Jdk.running();

  private MavenProject(Path folder) {
    this.folder = folder;
  }

  /** Copies the project of this name. */
  public static MavenProject copyOf(String name) {
    Path source = Reactor.root().resolve("integration-tests/src/test/projects").resolve(name);
    if (!Files.isRegularFile(source.resolve("pom.xml"))) {
      throw new IllegalArgumentException("There is no pom.xml in " + source);
    }
    Path folder = Folders.temporary("project");
    Folders.copy(source, folder);
    return new MavenProject(folder);
  }

  /** A folder with nothing in it, for goals that need no project. */
  public static MavenProject empty() {
    return new MavenProject(Folders.temporary("project"));
  }

  /** Clones the last commit of this checkout from its git URL. */
  static MavenProject cloneOfCheckout() {
    Path folder = Folders.temporary("clone");
    String url = Reactor.root().toUri().toString();
    Commands.run(new ProcessBuilder("git", "clone", "--quiet", url, folder.toString()))
        .assertSuccess();
    return new MavenProject(folder);
  }

  /** Builds and runs on the newest JDK from now on. The test needs {@link NeedsNewestJdk}. */
  public MavenProject onNewestJdk() {
    try {
      jdk = Jdk.newest(NewestJdkCondition.VERSION);
    } catch (IllegalStateException e) {
      // The caller's try-with-resources may not hold this project yet.
      close();
      throw e;
    }
    return this;
  }

  /** The absolute path of a file or folder. */
  public Path path(String path) {
    return folder.resolve(path);
  }

  /** A file's text. */
  public String read(String path) {
    return Io.get(() -> Files.readString(path(path)));
  }

  /** Creates or overwrites a file. */
  public void write(String path, String text) {
    Folders.write(path(path), text.getBytes(UTF_8));
  }

  /** Replaces each occurrence of a text in a file, and fails if there is none. */
  public void replace(String path, String text, String replacement) {
    String content = read(path);
    if (!content.contains(text)) {
      throw new IllegalArgumentException(path + " does not contain: " + text);
    }
    write(path, content.replace(text, replacement));
  }

  /** Deletes a file or folder. */
  public void delete(String path) {
    Folders.delete(path(path));
  }

  /** Runs Maven with these goals and options. Avoid {@code install}: most groups are shared. */
  public Outcome mvn(String... arguments) {
    List<String> words = new ArrayList<>(Reactor.maven());
    words.addAll(
        List.of(
            "--batch-mode",
            "--no-transfer-progress",
            // Two builds that fetch one jar at once must not share its partial file.
            "-Daether.connector.resumeDownloads=false",
            "-Dmaven.repo.local=" + ConsumerRepository.folder(),
            "-Dsearchwright.version=" + Reactor.version()));
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    // The outer build's options open up javac, which a user's build does not.
    command.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
    command.environment().put("MAVEN_SKIP_RC", "true");
    command.environment().put("MAVEN_OPTS", String.join(" ", JVM_OPTIONS));
    command.environment().put("JAVA_HOME", jdk.home().toString());
    return Commands.run(command);
  }

  /**
   * Compiles the project, and returns the class or module path on which a module runs.
   *
   * @param module the module's folder, or {@code "."} in a project without modules
   */
  public String runtimePath(String module) {
    String plugin =
        "org.apache.maven.plugins:maven-dependency-plugin:"
            + TestProperties.required("build.dependencyPluginVersion");
    mvn(
            "compile",
            plugin + ":build-classpath",
            "-DincludeScope=runtime",
            "-Dmdep.outputFile=" + DEPENDENCIES)
        .assertSuccess();
    return path(module).resolve("target/classes")
        + File.pathSeparator
        + read(module + "/" + DEPENDENCIES);
  }

  /** Compiles a project without modules, and returns the jars that it runs with. */
  public List<Path> runtimeJars() {
    return Stream.of(runtimePath(".").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Compiles a project without modules, and runs one of its classes on the class path. */
  public Outcome runMain(String mainClass, String... arguments) {
    return java(
        Stream.concat(Stream.of("-cp", runtimePath("."), mainClass), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** Runs {@code java}, as in {@code java("-p", runtimePath("."), "-m", "app/app.Main")}. */
  public Outcome java(String... arguments) {
    List<String> words = new ArrayList<>(List.of(jdk.tool("java").toString()));
    words.addAll(JVM_OPTIONS);
    words.addAll(List.of(arguments));
    return Commands.run(new ProcessBuilder(words).directory(folder.toFile()));
  }

  /** Deletes the copy. */
  @Override
  public void close() {
    Folders.delete(folder);
  }
}
