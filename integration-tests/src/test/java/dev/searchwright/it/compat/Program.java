package dev.searchwright.it.compat;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.it.build.Reactor;
import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Jdk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code program} package and the golden requests' cases, compiled by one version. */
record Program(Path classes) {
  /** The golden files. */
  static final Path GOLDEN = Reactor.root().resolve("runtime/src/test/resources/golden");

  private static final String PACKAGE = "dev/searchwright/it/compat/program";
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8");
  private static final String MODULE =
      """
  module program {
    requires dev.searchwright;
    opens dev.searchwright.golden to com.fasterxml.jackson.databind;
    opens dev.searchwright.it.compat.program to com.fasterxml.jackson.databind, dev.searchwright;
  }
  """;

  private static @Nullable Program released;

  /** As the baseline release compiles it: a module, which also runs on the class path. */
  static synchronized Program released() {
    if (released == null) {
      released = compile(Jars.baseline(), "released", true);
    }
    return released;
  }

  /** As today's processor generates it. */
  static Program recompiled() {
    return compile(Jars.today(), "recompiled", false);
  }

  private static Program compile(Jars jars, String name, boolean asModule) {
    Path tests = Reactor.root().resolve("integration-tests");
    Path folder = Reactor.scratch().resolve("compatibility").resolve(name);
    Path classes = folder.resolve("classes");
    Folders.delete(folder);
    Folders.copy(tests.resolve("src/test/resources").resolve(PACKAGE), classes.resolve(PACKAGE));
    List<String> words = new ArrayList<>(List.of(Jdk.running().tool("javac").toString()));
    JVM_OPTIONS.forEach(option -> words.add("-J" + option));
    words.addAll(
        List.of(
            "-encoding",
            "UTF-8",
            "-d",
            classes.toString(),
            "-processorpath",
            Jars.path(jars.processor()),
            asModule ? "-p" : "-cp",
            Jars.path(jars.runtime())));
    if (asModule) {
      Path descriptor = folder.resolve("module-info.java");
      Folders.write(descriptor, MODULE.getBytes(UTF_8));
      words.add(descriptor.toString());
    }
    Stream.of(
            tests.resolve("src/test/java").resolve(PACKAGE),
            Reactor.root().resolve("runtime/src/test/java/dev/searchwright/golden"))
        .flatMap(sources -> Folders.children(sources).stream())
        .map(Path::toString)
        .filter(file -> !file.endsWith("Test.java"))
        .forEach(words::add);
    Commands.run(new ProcessBuilder(words)).assertSuccess();
    return new Program(classes);
  }

  /** Runs a class on the class path, and returns what it prints. */
  String run(Jars jars, String mainClass, String... arguments) {
    return java(List.of("-cp", Jars.path(jars.with(classes)), mainClass), arguments);
  }

  /** Runs a class on the module path, and returns what it prints. */
  String runAsModule(Jars jars, String mainClass, String... arguments) {
    return java(
        List.of("-p", Jars.path(jars.with(classes)), "-m", "program/" + mainClass), arguments);
  }

  private static String java(List<String> start, String... arguments) {
    List<String> words = new ArrayList<>(List.of(Jdk.running().tool("java").toString()));
    words.addAll(JVM_OPTIONS);
    words.addAll(start);
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words);
    // The JVM would print that it has picked these up.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return Commands.run(command).assertSuccess().output();
  }
}
