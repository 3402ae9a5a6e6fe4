package dev.searchwright.it.engine;

import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.it.host.TestProperties;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** An engine's release archive, as {@code -Pengines} fetches it. See {@link NeedsDistributions}. */
public enum Distribution {
  ELASTICSEARCH(EngineKind.ELASTICSEARCH, "elasticsearch", 17),
  OPENSEARCH_3(EngineKind.OPENSEARCH_3, "opensearch", 21),
  /** OpenSearch 2 with the k-NN plugin, and without Painless. */
  KNN_2(EngineKind.OPENSEARCH_2, "knn2", 17),
  /** OpenSearch 3 with the k-NN plugin. */
  KNN_3(EngineKind.OPENSEARCH_3, "knn3", 21);

  private static final Map<Distribution, Path> UNPACKED = new EnumMap<>(Distribution.class);

  private final EngineKind kind;
  private final String property;
  private final int javaVersion;

  Distribution(EngineKind kind, String property, int javaVersion) {
    this.kind = kind;
    this.property = "engines." + property;
    this.javaVersion = javaVersion;
  }

  EngineKind kind() {
    return kind;
  }

  static Distribution of(EngineKind kind) {
    return switch (kind) {
      case ELASTICSEARCH -> ELASTICSEARCH;
      case OPENSEARCH_3 -> OPENSEARCH_3;
      case OPENSEARCH_2 -> throw new IllegalArgumentException(kind + " is only available embedded");
    };
  }

  /**
   * A folder with the unpacked distribution ({@code lib}, {@code modules} and so on), to read from.
   * It is deleted when the JVM exits.
   */
  public Path folder() {
    synchronized (UNPACKED) {
      if (!UNPACKED.containsKey(this)) {
        Path folder = Folders.temporary(program());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(folder)));
        unpackTo(folder);
        UNPACKED.put(this, folder);
      }
      return UNPACKED.get(this);
    }
  }

  /** The name of the start script, which the other scripts and the settings file share. */
  String program() {
    return kind == EngineKind.ELASTICSEARCH ? "elasticsearch" : "opensearch";
  }

  /** The full name of one of the scripts' environment variables, such as {@code JAVA_HOME}. */
  String variable(String name) {
    return (kind == EngineKind.ELASTICSEARCH ? "ES_" : "OPENSEARCH_") + name;
  }

  Jdk jdk() {
    // OpenSearch 2 needs the security manager, which JDK 24 has lost.
    return kind == EngineKind.OPENSEARCH_2
        ? Jdk.between(javaVersion, 23)
        : Jdk.atLeast(javaVersion);
  }

  /** Unpacks the archive without its top-level folder, and its plugin. */
  void unpackTo(Path home) {
    unzip(".zip", root -> Folders.children(root).get(0), home);
    Folders.children(home.resolve("bin")).forEach(script -> script.toFile().setExecutable(true));
    if (this == KNN_2 || this == KNN_3) {
      unzip(".plugin", root -> root, home.resolve("plugins/opensearch-knn"));
    }
    if (this == KNN_2) {
      Path descriptor = home.resolve("plugins/opensearch-knn/plugin-descriptor.properties");
      Io.run(
          () ->
              Files.writeString(
                  descriptor,
                  Files.readString(descriptor)
                      .replaceAll("(?m)^extended.plugins=.*", "extended.plugins=")));
    }
  }

  private void unzip(String suffix, UnaryOperator<Path> topOf, Path folder) {
    Path zip = Path.of(TestProperties.required(property + suffix));
    Io.run(
        () -> {
          try (FileSystem archive = FileSystems.newFileSystem(zip)) {
            Path top = topOf.apply(archive.getPath("/"));
            for (Path entry : Folders.tree(top)) {
              Path target = folder.resolve(top.relativize(entry).toString());
              if (Files.isDirectory(entry)) {
                Files.createDirectories(target);
              } else {
                Files.copy(entry, target);
              }
            }
          }
        });
  }
}
