package dev.searchwright.it.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Operations on whole folders. None follows a symbolic link. */
public final class Folders {
  private static final Path MEMORY = Path.of("/dev/shm");

  /** A container often has only 64 MB there. */
  private static final long ENOUGH_MEMORY = 8L << 30;

  private Folders() {}

  /** A new temporary folder, with the purpose in its name. */
  public static Path temporary(String purpose) {
    return Io.get(() -> Files.createTempDirectory("searchwright-" + purpose + "-").toRealPath());
  }

  /** The same in memory, where forcing a file to disk costs nothing, if the system has room. */
  public static Path temporaryInMemory(String purpose) {
    return Files.isWritable(MEMORY) && MEMORY.toFile().getUsableSpace() >= ENOUGH_MEMORY
        ? Io.get(
            () -> Files.createTempDirectory(MEMORY, "searchwright-" + purpose + "-").toRealPath())
        : temporary(purpose);
  }

  /** What lies directly in a folder, sorted. */
  public static List<Path> children(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A folder and all below it, parents first. */
  public static List<Path> tree(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file, creating its folder if need be. */
  public static void write(Path file, byte[] content) {
    Io.run(
        () -> {
          Files.createDirectories(file.getParent());
          Files.write(file, content);
        });
  }

  /** Copies the files below one folder into another. */
  public static void copy(Path from, Path to) {
    for (Path file : tree(from)) {
      if (Files.isRegularFile(file)) {
        write(to.resolve(from.relativize(file)), Io.get(() -> Files.readAllBytes(file)));
      }
    }
  }

  /** Deletes a file or a folder with all in it, if it exists. */
  public static void delete(Path path) {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      tree(path).stream()
          .sorted(Comparator.reverseOrder())
          .forEach(each -> Io.run(() -> Files.delete(each)));
    }
  }
}
