package dev.searchwright.processor;

import static dev.searchwright.processor.diagnostic.Problem.INTERNAL_ERROR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.processor.diagnostic.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each diagnostic, on javac and ECJ: its tag, its line and the words that name the fix. */
class DiagnosticsTest {
  static final String DOCUMENT = "@Document(index = \"docs\") ";

  /** The problem is on line 2 of the source. */
  record Case(Problem problem, String says, String source, List<String> options) {
    @Override
    public String toString() {
      return problem + ": " + says;
    }
  }

  static Case source(Problem problem, String says, String source) {
    return new Case(problem, says, source, List.of());
  }

  /** A class with the members on line 2, and any other types after it. */
  static Case members(Problem problem, String says, String members) {
    return source(problem, says, DOCUMENT + "class Doc {\n" + members + "\n}");
  }

  static List<Case> cases() {
    return Stream.of(
            DocumentCases.all(),
            MappingCases.all(),
            JoinCases.all(),
            SignalCases.all(),
            SpringCases.all(),
            SummaryCases.all(),
            ValueClassCases.all())
        .flatMap(List::stream)
        .toList();
  }

  static Stream<Arguments> casesOnEachCompiler() {
    return Stream.of(Compiler.values())
        .flatMap(compiler -> cases().stream().map(each -> Arguments.of(compiler, each)));
  }

  @ParameterizedTest
  @MethodSource("casesOnEachCompiler")
  void isReportedWhereItIs(Compiler compiler, Case expected, @TempDir Path folder) {
    Compiled compiled =
        compiler.compile(
            folder, Sources.doc(expected.source), expected.options.toArray(String[]::new));

    // ECJ gives no position to any message about a record, which is why each names its member.
    long line =
        compiler == Compiler.ECJ
                && expected.source.matches("(?s).*(record Doc|record B|record Stats).*")
            ? 0
            : 2;

    assertThat(compiled.messages())
        .filteredOn(message -> message.text().contains("[searchwright:"))
        .isNotEmpty()
        .allSatisfy(
            message -> {
              assertThat(message.text()).startsWith(expected.problem.tag()).contains(expected.says);
              assertThat(message.line()).as(message.text()).isEqualTo(line);
              assertThat(message.isError()).isEqualTo(expected.problem.isError());
            });
  }

  @Test
  void everyProblemIsTestedAndDocumented() throws IOException {
    // PipelineTest provokes the internal error, and KotlinNamesTest the warning about Kotlin.
    assertThat(cases())
        .map(Case::problem)
        .containsAll(
            EnumSet.complementOf(EnumSet.of(INTERNAL_ERROR, Problem.KOTLIN_MAPPERS_DIFFER)));
    assertThat(Files.readString(Path.of("../docs/diagnostics.md")))
        .contains(
            Stream.of(Problem.values())
                .map(problem -> problem.tag().replaceAll(".*:(.*)]", "`$1`"))
                .toList());
  }
}
