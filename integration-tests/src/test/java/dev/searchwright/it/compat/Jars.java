package dev.searchwright.it.compat;

import dev.searchwright.it.build.Reactor;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.TestProperties;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One version of Searchwright. It is used only in other JVMs, since this one has today's classes.
 *
 * @param runtime the jars or folders that a program runs on, with their dependencies
 * @param processor those of the processor path
 */
record Jars(List<Path> runtime, List<Path> processor) {
  /** Names the folder that {@code .ci/baseline} prints. */
  static final String PROPERTY = "baseline";

  private static final Pattern RUNTIME_DEPENDENCY =
      Pattern.compile(
          ".*fasterxml.*jackson-(annotations|core|databind|datatype-jdk8|datatype-jsr310)-\\d[^/]*|.*jspecify-[^/]*");

  static Jars baseline() {
    Path folder = Path.of(TestProperties.required(PROPERTY));
    return new Jars(
        Folders.children(folder.resolve("runtime")), Folders.children(folder.resolve("processor")));
  }

  static Jars today() {
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();
    return new Jars(
        Stream.concat(
                Stream.of(
                        "annotations",
                        "runtime/core",
                        "runtime/client",
                        "runtime/summaries",
                        "runtime")
                    .map(Reactor::output),
                classPath.stream()
                    .filter(jar -> RUNTIME_DEPENDENCY.matcher(jar.toString()).matches()))
            .toList(),
        classPath);
  }

  /** The runtime, and then a program's classes. */
  List<Path> with(Path classes) {
    return Stream.concat(runtime.stream(), Stream.of(classes)).toList();
  }

  static String path(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
