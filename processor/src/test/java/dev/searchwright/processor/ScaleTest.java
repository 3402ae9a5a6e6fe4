package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Documents at the processor's limits, which must stay within the JVM's. */
class ScaleTest {
  @TempDir Path folder;

  @Test
  void twentyLevelsCompile() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            folder,
            Sources.doc(
                "@Document(index = \"docs\") record Doc(int n, @Depth(19) @Nested Doc aRatherLongPropertyName) {}"));

    assertThat(compiled.assertClean().generated().get("app/DocFields.java"))
        .contains("aRatherLongPropertyName.".repeat(19) + "n}");
  }

  @Test
  void tenThousandPathsCompile() {
    // Half in the document itself, which is more than one constructor can hold, and half below it.
    IntFunction<String> type = i -> i % 10 == 0 ? "public int" : "public String";
    String source =
        "@Document(index = \"docs\") class Doc { %s public Part a, b, c, d; static class Part { %s } }"
            .formatted(fields(5000, type), fields(1249, type));

    Compiled compiled = Compiler.JAVAC.compile(folder, Sources.doc(source)).assertClean();

    assertThat(compiled.generated().get("app/DocFields.java").split("declare\\(", -1))
        .hasSize(10_001);
  }

  @Test
  void fieldsWithManyParametersFitInTheirConstructors() {
    String parameters =
        IntStream.range(0, 20).mapToObj(i -> "'p" + i + "': " + i).collect(Collectors.joining(","));
    String source =
        "@Document(index = \"docs\") class Doc { %s }"
            .formatted(
                fields(500, i -> "@Mapping(parameters = \"{" + parameters + "}\") public String"));

    Compiler.JAVAC
        .compile(folder, Sources.doc(source), "-Asearchwright.builders=false")
        .assertClean();
  }

  @ParameterizedTest
  @EnumSource
  void inheritedPickersKeepEachFieldsType(Compiler compiler) {
    List<String> types = List.of("String", "long", "Instant", "Instant", "boolean", "DayOfWeek");
    String source =
        """
        @Document(index = "docs") class Doc { %s }
        class Use {
          dev.searchwright.aggregation.TermsAggregation<Doc, Long> fromSampler = DocAggs.terms().f1();
          dev.searchwright.aggregation.TermsAggregation<Doc, Instant> fromDiscrete = DocAggs.terms().f2();
          dev.searchwright.aggregation.TermsAggregation<Doc, DayOfWeek> ofAnEnum = DocAggs.terms().f5();
          dev.searchwright.aggregation.TermsAggregation<Doc, Boolean> own = DocAggs.terms().f4();
        }"""
            .formatted(fields(12, i -> "public " + types.get(i % types.size())));

    Compiled compiled = compiler.compile(folder, Sources.doc(source)).assertClean();

    assertThat(compiled.generated().get("app/DocAggs.java"))
        .contains("TermsFields extends ValueFields<");
  }

  private static String fields(int count, IntFunction<String> start) {
    return IntStream.range(0, count)
        .mapToObj(i -> start.apply(i) + " f" + i + ";")
        .collect(Collectors.joining());
  }
}
