package dev.searchwright.it.build;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Jdk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The local repository of consumer builds, in this checkout's build folder. It holds the
 * Searchwright artifacts just built. Every other group is a link into the user's own repository, so
 * downloads are shared with it while Searchwright is neither read from it nor written to it.
 */
final class ConsumerRepository {
  /** The folders of the modules that are published. */
  static final List<String> MODULES =
      List.of(
          "annotations",
          "runtime/core",
          "runtime/client",
          "runtime/summaries",
          "runtime",
          "processor",
          "integrations/maven-plugin",
          "integrations/spring-boot-starter");

  private static @Nullable Path prepared;

  private ConsumerRepository() {}

  /** The repository's folder, brought up to date at the first call. */
  static synchronized Path folder() {
    if (prepared == null) {
      Path folder = Reactor.scratch().resolve("consumer-repository");
      linkAllBut("dev", Reactor.localRepository(), folder);
      linkAllBut("searchwright", Reactor.localRepository().resolve("dev"), folder.resolve("dev"));
      install(folder.resolve("dev/searchwright"));
      prepared = folder;
    }
    return prepared;
  }

  private static void linkAllBut(String name, Path shared, Path own) {
    Io.run(() -> Files.createDirectories(own));
    Folders.children(own).stream().filter(Files::isSymbolicLink).forEach(Folders::delete);
    if (!Files.isDirectory(shared)) {
      return;
    }
    for (Path group : Folders.children(shared)) {
      Path link = own.resolve(group.getFileName());
      if (!group.endsWith(name) && !Files.exists(link)) {
        Io.run(() -> Files.createSymbolicLink(link, group));
      }
    }
  }

  private static void install(Path group) {
    Folders.delete(group);
    copy(Reactor.root().resolve("pom.xml"), file(group, "parent", "pom"));
    for (String module : MODULES) {
      Path output = Reactor.output(module);
      // Shading writes a pom without the libraries that it has put in the jar.
      Path reduced = Reactor.root().resolve(module).resolve("dependency-reduced-pom.xml");
      boolean isShaded = Files.isRegularFile(output) && Files.exists(reduced);
      copy(isShaded ? reduced : reduced.resolveSibling("pom.xml"), file(group, module, "pom"));
      if (Files.isDirectory(output)) {
        pack(output, file(group, module, "jar"));
      } else {
        copy(output, file(group, module, "jar"));
      }
    }
  }

  private static Path file(Path group, String module, String extension) {
    String artifact = "searchwright-" + Path.of(module).getFileName();
    String version = Reactor.version();
    return group
        .resolve(artifact)
        .resolve(version)
        .resolve(artifact + "-" + version + "." + extension);
  }

  private static void copy(Path from, Path to) {
    Folders.write(to, Io.get(() -> Files.readAllBytes(from)));
  }

  /** Makes a jar of a folder. */
  static void pack(Path classes, Path jar) {
    String tool = Jdk.running().tool("jar").toString();
    Commands.run(
            new ProcessBuilder(
                tool, "--create", "--file", jar.toString(), "-C", classes.toString(), "."))
        .assertSuccess();
  }
}
