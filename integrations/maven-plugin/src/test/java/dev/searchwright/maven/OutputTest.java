package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No file is overwritten unless that is asked for. */
class OutputTest {
  @TempDir Path folder;

  @Test
  void oneFileInTheWayStopsAll() throws IOException {
    Path mine = Files.writeString(folder.resolve("b.json"), "mine");
    Path fresh = folder.resolve("a/A.java");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Output.write(new TreeMap<>(Map.of(fresh, "new", mine, "new")), false))
        .withMessageContainingAll("b.json", "searchwright.overwrite");
    assertThat(mine).hasContent("mine");
    assertThat(fresh).doesNotExist();
  }

  @Test
  void aFileIsReplacedOnRequest() throws IOException {
    Path mine = Files.writeString(folder.resolve("A.java"), "mine");
    Output.write(Map.of(mine, "new"), true);
    assertThat(mine).hasContent("new");
  }

  @Test
  void theSameBytesAreNoConflict() throws IOException {
    Path same = Files.writeString(folder.resolve("A.java"), "same");
    assertThat(Output.write(Map.of(same, "same"), false))
        .singleElement()
        .asString()
        .endsWith("is up to date");
  }
}
