package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorDiagnosticsTest {
  private static final String PARTS =
      " record Part(@DenseVector(dimensions = 2) float[] vector) {} record Holder(Part part) {} record Nest(@Nested List<Part> parts) {} record Many(List<Part> parts) {}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      List<Part> parts | Put @Nested on the list
      Holder[] holders | lies in the list Doc.holders
      @Nested List<Many> many | lies in the list Many.parts
      @DenseVector(dimensions = 2, m = 513) float[] v | must be from 2 to 512
      @DenseVector(dimensions = 2, efConstruction = -1) float[] v | must be from 2 to 3200
      @DenseVector(dimensions = 2, method = VectorMethod.FLAT, m = 8) float[] v | is only for the HNSW method
      """)
  void whatTheEnginesWouldRefuseIsAnError(String property, String message) {
    assertThat(compile(property).messages())
        .singleElement()
        .satisfies(only -> assertThat(only.text()).contains(message));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Holder one", "@Nested List<Holder> holders", "List<Nest> nests"})
  void oneVectorInEachScopeCompiles(String property) {
    compile(property).assertClean();
  }

  private Compiled compile(String property) {
    return Compiler.JAVAC.compile(
        folder,
        Sources.doc("@Document(index = \"docs\") record Doc(" + property + ") {" + PARTS + "}"));
  }
}
