package dev.searchwright.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes all of a run's files, or none of them. */
final class Output {
  private Output() {}

  /** Returns a line about each file. One that already has the same bytes is not touched. */
  static List<String> write(Map<Path, String> files, boolean overwrite) throws IOException {
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Map.Entry<Path, String> entry : files.entrySet()) {
      Path file = entry.getKey();
      byte[] bytes = entry.getValue().getBytes(StandardCharsets.UTF_8);
      boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      if (exists && Arrays.equals(bytes, Files.readAllBytes(file))) {
        lines.add(file + " already exists and is up to date");
      } else if (exists && !overwrite) {
        throw new IllegalArgumentException(
            file
                + " already exists, so nothing was written. Add -Dsearchwright.overwrite=true to replace it, or choose another class");
      } else {
        changed.put(file, bytes);
        lines.add((exists ? "Replaced " : "Wrote ") + file);
      }
    }
    for (Path file : changed.keySet()) {
      Files.createDirectories(file.toAbsolutePath().getParent());
    }
    for (Map.Entry<Path, byte[]> entry : changed.entrySet()) {
      Files.write(entry.getKey(), entry.getValue());
    }
    return lines;
  }
}
