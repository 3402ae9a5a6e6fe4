package dev.searchwright.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts, conditions, arithmetic, retention and latest documents, right and wrong. */
class SummaryOptionsTest {
  private static final String QUERY = "dev.searchwright.query.Query";
  private static final String DEAR =
      "static " + QUERY + "<Doc> dear() { return DocFields.DOC.price.gt(9); }";

  @TempDir Path folder;

  private static String pivot(String members, String components, String body) {
    return "@Pivot(source = Doc.class, index = \"s\""
        + members
        + ") record Stats(@GroupBy(\"who\") String who, @Aggregate(Metric.COUNT) long n"
        + components
        + ") {"
        + body
        + "}";
  }

  private static String component(String component) {
    return pivot("", ", " + component, DEAR);
  }

  private static String latest(String members) {
    return "@Latest(source = Doc.class, index = \"s\", " + members + ") interface Last {}";
  }

  @ParameterizedTest
  @EnumSource
  void allOfThemCompile(Compiler compiler) {
    String source =
        pivot(
            ", sync = \"at\", fullPass = \"1h\", retention = \"7d\", retentionOf = \"last\"",
            ", @GroupBy(script = \"doc['count'].value > 1\") boolean many, @Aggregate(value = Metric.MAX, of = \"at\", where = \"dear\") Instant last, @Calculated(\"-(n + 1) * 2 / n\") Double x",
            DEAR);
    Map<String, String> sources = new HashMap<>(Sources.doc(SummaryCases.SOURCE));
    sources.put("app/Stats.java", Sources.file(source));
    sources.put("app/Last.java", Sources.file(latest("key = {\"who\", \"count\"}, sort = \"at\"")));

    Map<String, String> files = compiler.compile(folder, sources).assertClean().generated();

    assertThat(files.get("app/StatsPivot.java"))
        .contains(
            ".where(Stats.dear())",
            "\"0 #0 1 + - 2 * #0 /\"",
            "\"1m\", \"1h\")",
            ".retention(StatsFields.STATS.last, \"7d\")");
    assertThat(files.get("app/LastPivot.java"))
        .contains("PivotDefinition<Doc, Doc>", ".latest(DocFields.DOC.at)");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("unless there is a script", component("@GroupBy String x")),
        arguments(
            "cannot stand beside a script",
            component("@GroupBy(value = \"who\", script = \"1\") String x")),
        arguments(
            "takes no interval", component("@GroupBy(script = \"1\", interval = 2) double x")),
        arguments(
            "[String, Long, Double, Boolean]", component("@GroupBy(script = \"1\") Instant x")),
        arguments(
            "the source has no such field",
            component("@Aggregate(value = Metric.SUM, script = \"doc['prize'].value\") double x")),
        arguments("it is text", component("@GroupBy(script = \"doc['body'].value\") String x")),
        arguments(
            "is not for COUNT",
            component("@Aggregate(value = Metric.COUNT, script = \"1\") long x")),
        arguments(
            "may have no such figure",
            component("@Aggregate(value = Metric.MAX, script = \"1\") double x")),
        arguments(
            "Declare static Query<Doc> cheap()",
            component("@Aggregate(value = Metric.COUNT, where = \"cheap\") long x")),
        arguments(
            "Declare static Query<Doc> dear()",
            pivot(
                "",
                ", @Aggregate(value = Metric.COUNT, where = \"dear\") long x",
                "static " + QUERY + "<String> dear() { return null; }")),
        arguments(
            "may have no price",
            component("@Aggregate(value = Metric.MAX, of = \"price\", where = \"dear\") double x")),
        arguments(
            "has \"who\" where a number or one of the components [n]",
            component("@Calculated(\"who + 1\") Double x")),
        arguments("has \"%\" where one of + - * /", component("@Calculated(\"n % 2\") Double x")),
        arguments("ends where a number", component("@Calculated(\"n *\") Double x")),
        arguments("lacks a closing parenthesis", component("@Calculated(\"(n + 1\") Double x")),
        arguments("calculates x from itself", component("@Calculated(\"n + x\") Double x")),
        arguments("must name an @Aggregate", component("@Calculated(\"2\") Double x")),
        arguments("Declare it as Double", component("@Calculated(\"1 / n\") double x")),
        arguments("needs retentionOf", pivot(", retention = \"1d\"", "", "")),
        arguments(
            "needs a retention",
            pivot(
                ", retentionOf = \"t\"",
                ", @GroupBy(value = \"at\", fixedInterval = \"1d\") Instant t",
                "")),
        arguments(
            "name a component that is a date",
            pivot(", retention = \"1d\", retentionOf = \"n\"", "", "")),
        arguments("only for continuous mode", pivot(", fullPass = \"1d\"", "", "")),
        arguments("one property or more", latest("key = {}, sort = \"at\"")),
        arguments("name a single keyword", latest("key = \"tags\", sort = \"at\"")),
        arguments("name a single date", latest("key = \"who\", sort = \"count\"")),
        arguments(
            "Put @Latest on an interface",
            latest("key = \"who\", sort = \"at\"").replace("interface", "class")),
        arguments(
            "inSource = true",
            "@Document(index = \"o\") record Own(@Id(inSource = false) String id, String who, Instant at) {}"
                + latest("key = \"who\", sort = \"at\"").replace("Doc.", "Own.")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeIsReportedOnce(String says, String source) {
    Compiled compiled =
        Compiler.JAVAC.compile(folder, Sources.doc(SummaryCases.SOURCE + source), "-proc:only");

    assertThat(compiled.messages())
        .map(Compiled.Message::text)
        .filteredOn(text -> text.contains("[searchwright:"))
        .singleElement()
        .asString()
        .contains(says);
  }
}
