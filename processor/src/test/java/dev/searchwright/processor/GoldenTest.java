package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The generated files, byte for byte. Run with {@code -Dgolden.update} to write them anew. */
class GoldenTest {
  private static final Path GOLDEN = Sources.RESOURCES.resolve("golden");
  private static final List<String> KEPT =
      List.of(
          "ProductFields",
          "ProductQuery",
          "ProductAggs",
          "DeviceFields",
          "SpanFields",
          "CustomerStatsPivot",
          "SensorRollup");

  @ParameterizedTest
  @EnumSource
  void generatesTheGoldenFiles(Compiler compiler, @TempDir Path folder) throws IOException {
    Map<String, String> generated =
        compiler.compile(folder, Sources.resources("shop")).assertClean().generated();

    assertThat(generated).hasSize(23);
    for (String name : KEPT) {
      String text = generated.get("shop/" + name + ".java");
      Path golden = GOLDEN.resolve(name + ".java");
      if (compiler == Compiler.JAVAC && System.getProperty("golden.update") != null) {
        Files.writeString(golden, text);
      }
      assertThat(text)
          .as("%s; if the change is meant, run with -Dgolden.update", name)
          .isEqualTo(Files.readString(golden));
    }
  }
}
