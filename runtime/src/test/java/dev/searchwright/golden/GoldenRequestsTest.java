package dev.searchwright.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds today's JSON to the files in {@code src/test/resources/golden}. */
class GoldenRequestsTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");
  private static final String REWRITE = "golden.rewriteSent";

  /** The baseline release wrote this file, and no switch rewrites it. */
  @TestFactory
  Stream<DynamicTest> whatIsHashedIsAsReleased() throws IOException {
    return compare(
        Pinned.hashed(),
        "hashed.tsv",
        "Stored cursors and checkpoints depend on this. Change what is sent instead");
  }

  @TestFactory
  Stream<DynamicTest> whatIsSentIsAsPinned() throws IOException {
    Map<String, String> sent = Pinned.sent();
    if (Boolean.getBoolean(REWRITE)) {
      Pinned.write(sent, FOLDER.resolve("sent.tsv"));
    }
    return compare(
        sent,
        "sent.tsv",
        "If the change is meant, run with -D" + REWRITE + "=true and read the diff");
  }

  private static Stream<DynamicTest> compare(Map<String, String> actual, String file, String advice)
      throws IOException {
    Map<String, String> expected = new LinkedHashMap<>();
    for (String line : Files.readAllLines(FOLDER.resolve(file))) {
      String[] parts = line.split("\t", 2);
      expected.put(parts[0], parts[1]);
    }
    return Stream.concat(expected.keySet().stream(), actual.keySet().stream())
        .distinct()
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertThat(actual.get(name))
                            .as("%s in %s. %s", name, file, advice)
                            .isEqualTo(expected.get(name))));
  }
}
