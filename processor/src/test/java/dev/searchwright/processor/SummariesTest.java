package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pivots and rollups beside their sources: in other jars, in later rounds, and with errors. */
class SummariesTest {
  private static final Map<String, String> SOURCE = Sources.doc(SummaryCases.SOURCE);
  private static final Map<String, String> SUMMARIES =
      Map.of(
          "app/Stats.java",
          Sources.file(
              """
              @Pivot(source = Doc.class, sourceIndex = "docs*,-docs-stats", index = "docs-stats", sync = "at")
              record Stats(
                  @GroupBy("title.keyword") String title,
                  @GroupBy(value = "day", calendarInterval = "1M") YearMonth month,
                  @JsonProperty("top") @Aggregate(value = Metric.MAX, of = "count") int most,
                  @Aggregate(value = Metric.MIN, of = "tip") Optional<java.math.BigDecimal> tip) {}
              """),
          "app/Tops.java",
          Sources.file(
              "@Pivot(source = Stats.class, index = \"tops\") record Tops(@GroupBy(\"most\") long most) {}"),
          "app/Hours.java",
          Sources.file(
              """
              @Rollup(source = Doc.class, index = "hours", cron = "0 0/5 * ? * MON-FRI",
                  time = @TimeGroup(field = "at", fixedInterval = "1h"), terms = {"title.keyword", "count"},
                  metrics = {@Metrics(field = "at", value = {Metric.MAX, Metric.VALUE_COUNT}), @Metrics(field = "count", value = Metric.SUM)})
              interface Hours {}
              """));

  @TempDir Path folder;

  private static Map<String, String> with(Map<String, String> source) {
    Map<String, String> together = new HashMap<>(SUMMARIES);
    together.putAll(source);
    return together;
  }

  @ParameterizedTest
  @EnumSource
  void aSourceInAnotherJarGivesTheSameFiles(Compiler compiler) {
    compiler.compile(folder.resolve("apart"), SOURCE).assertClean();
    Map<String, String> apart =
        compiler.compile(folder.resolve("apart"), SUMMARIES).assertClean().generated();

    assertThat(apart)
        .isEqualTo(
            Compiler.JAVAC
                .compile(folder.resolve("together"), with(SOURCE))
                .assertClean()
                .generated());
    assertThat(apart)
        .containsKeys("app/StatsFields.java", "app/StatsPivot.java", "app/TopsPivot.java");
    assertThat(apart.get("app/HoursRollup.java"))
        .contains("TimeGroupField<Hours, Instant>", "titleKeyword", "\"0/5 * * * 1-5\"");
  }

  @ParameterizedTest
  @CsvSource({
    "public String who;, @Text public int who;, wrong-type",
    "\"docs\", \"Docs\", bad-index-name",
    "public String who;, public Absent who;, Absent cannot be resolved. Import"
  })
  void aSourcesOwnProblemIsReportedOnce(String right, String wrong, String says) {
    Map<String, String> sources =
        new HashMap<>(Sources.doc(SummaryCases.SOURCE.replace(right, wrong)));
    sources.put("app/Hours.java", SUMMARIES.get("app/Hours.java"));

    Compiled compiled = Compiler.JAVAC.compile(folder, sources);

    List<String> ours =
        compiled.messages().stream()
            .map(Compiled.Message::text)
            .filter(text -> text.contains("[searchwright:"))
            .toList();
    assertThat(ours).hasSize(2).filteredOn(text -> text.contains(says)).hasSize(1);
    assertThat(compiled.generated()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 15 2 ? * 1,7|15 2 * * 0,6",
        "0 0 0 1 JAN-JUN ? *|0 0 1 JAN-JUN *",
        "30 0 * * * ?|''",
        "0 0 0 L * ?|''",
        "0 0 0 ? * 2#1|''",
        "0 0 0 * * ? 2030|''"
      })
  void aCronHasAUnixFormOnlyIfThatMeansTheSame(String quartz, String unix) {
    String rollup =
        "@Rollup(source = Doc.class, index = \"r\", cron = \"%s\", time = @TimeGroup(field = \"at\", fixedInterval = \"1h\")) interface Hours {}";

    Compiled compiled =
        Compiler.JAVAC.compile(
            folder, Sources.doc(SummaryCases.SOURCE + rollup.formatted(quartz)), "-proc:only");

    assertThat(compiled.generated().get("app/HoursRollup.java"))
        .contains(".cron(\"" + quartz + "\", \"" + unix + "\")");
  }
}
