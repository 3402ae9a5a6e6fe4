package dev.searchwright.it.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Jdk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A copy of a distribution in a temporary folder. The engines refuse to run as root, so under root
 * the folder belongs to {@code nobody}, who also runs its scripts.
 */
final class Installation {
  private static final String NOBODY = "65534";
  private static final String JVM_OPTIONS =
      "-Xms512m -Xmx512m -XX:TieredStopAtLevel=1 -XX:-AlwaysPreTouch";

  private final Distribution distribution;
  private final Jdk jdk;
  private final Path home;
  private final Path data;

  Installation(Distribution distribution) {
    this.distribution = distribution;
    this.jdk = distribution.jdk();
    this.home = Folders.temporary(distribution.program());
    this.data = Folders.temporaryInMemory(distribution.program() + "-data");
  }

  Path home() {
    return home;
  }

  /**
   * Unpacks the engine, and adds files to its {@code config} folder and entries to its keystore.
   */
  void install(Map<String, byte[]> configFiles, Map<String, String> secrets) {
    distribution.unpackTo(home);
    Io.run(() -> Files.createDirectories(home.resolve("logs")));
    Io.run(() -> Files.createDirectories(home.resolve("tmp")));
    configFiles.forEach(
        (name, content) -> Folders.write(home.resolve("config").resolve(name), content));
    if (isRoot()) {
      Commands.run(
              new ProcessBuilder(
                  "chown", "-R", NOBODY + ":" + NOBODY, home.toString(), data.toString()))
          .assertSuccess();
    }
    if (!secrets.isEmpty()) {
      String keystore = distribution.program() + "-keystore";
      Commands.run(script(keystore, List.of("create"))).assertSuccess();
      secrets.forEach(
          (name, value) ->
              Commands.run(
                      script(keystore, List.of("add", "--stdin", "--force", name)),
                      value.getBytes(UTF_8))
                  .assertSuccess());
    }
  }

  /** The command that runs the engine with these settings. */
  ProcessBuilder server(Map<String, String> settings) {
    List<String> arguments = new ArrayList<>(List.of("-Epath.data=" + data));
    settings.forEach((name, value) -> arguments.add("-E" + name + "=" + value));
    ProcessBuilder command = script(distribution.program(), arguments);
    command.environment().put(distribution.variable("JAVA_OPTS"), JVM_OPTIONS);
    return command;
  }

  /** Deletes the engine and its data. */
  void delete() {
    Folders.delete(home);
    Folders.delete(data);
  }

  private ProcessBuilder script(String name, List<String> arguments) {
    List<String> words = new ArrayList<>();
    if (isRoot()) {
      words.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    words.add(home.resolve("bin").resolve(name).toString());
    words.addAll(arguments);
    ProcessBuilder command = new ProcessBuilder(words).directory(home.toFile());
    Map<String, String> environment = command.environment();
    // The user's own engine, if there is one, must not lend its configuration.
    environment.keySet().removeIf(variable -> variable.startsWith(distribution.variable("")));
    environment.put(distribution.variable("JAVA_HOME"), jdk.home().toString());
    environment.put(distribution.variable("TMPDIR"), home.resolve("tmp").toString());
    // Performance data would be left in the system's temporary folder.
    environment.put("JAVA_TOOL_OPTIONS", "-XX:-UsePerfData");
    // Elasticsearch's launcher and tools do too little to gain from the optimizing compiler.
    environment.put("CLI_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return command;
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
