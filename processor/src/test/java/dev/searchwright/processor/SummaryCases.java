package dev.searchwright.processor;

import static dev.searchwright.processor.diagnostic.Problem.BAD_CRON;
import static dev.searchwright.processor.diagnostic.Problem.BAD_ID;
import static dev.searchwright.processor.diagnostic.Problem.BAD_INDEX_NAME;
import static dev.searchwright.processor.diagnostic.Problem.BAD_REFERENCE;
import static dev.searchwright.processor.diagnostic.Problem.BAD_RESULT_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SETTING;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SOURCE;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SUMMARY;
import static dev.searchwright.processor.diagnostic.Problem.CONFLICTING_ANNOTATIONS;
import static dev.searchwright.processor.diagnostic.Problem.DESTINATION_IN_SOURCE;
import static dev.searchwright.processor.diagnostic.Problem.UNKNOWN_PROPERTY;

import dev.searchwright.processor.DiagnosticsTest.Case;
import dev.searchwright.processor.diagnostic.Problem;
import java.util.List;

/** The cases of {@link DiagnosticsTest} about pivots and rollups. */
final class SummaryCases {
  /** On one line, and a class, so that ECJ gives positions. */
  static final String SOURCE =
      "@Document(index = \"docs\") class Doc { public String who; @Text(keyword = true) public String title; @Text public String body;"
          + " public int count; public double price; public Double tip; public Instant at; public LocalDate day; @DateTime(format = \"yyyy_MM_dd\") public Instant coarse; @Numeric(NumberType.UNSIGNED_LONG) public java.math.BigInteger hash; public GeoPoint place;"
          + " public List<String> tags; @Nested public List<Line> lines; @Mapping(docValues = false) public long flat;"
          + " @Keyword(normalizer = \"folded\") public String code; static class Line { public int size; } } ";

  private static final String HOURLY = "field = \"at\", fixedInterval = \"1h\"";

  private SummaryCases() {}

  private static Case source(Problem problem, String says, String source) {
    return new Case(problem, says, SOURCE + source, List.of());
  }

  private static Case component(Problem problem, String says, String component) {
    return source(
        problem,
        says,
        "@Pivot(source = Doc.class, index = \"stats\") record Stats(@GroupBy(\"who\") String who,\n"
            + component
            + ") {}");
  }

  private static Case pivot(Problem problem, String says, String members) {
    return source(
        problem,
        says,
        "@Pivot(source = Doc.class,\n"
            + members
            + ")\nrecord Stats(@GroupBy(\"who\") String who) {}");
  }

  private static Case rollup(Problem problem, String says, String members) {
    return source(
        problem,
        says,
        "@Rollup(source = Doc.class, index = \"r\", cron = \"0 0 * * * ?\", time = @TimeGroup("
            + HOURLY
            + "),\n"
            + members
            + ")\ninterface Hours {}");
  }

  private static Case time(Problem problem, String says, String members) {
    return source(
        problem,
        says,
        "@Rollup(source = Doc.class, index = \"r\", cron = \"0 0 * * * ?\",\ntime = @TimeGroup("
            + members
            + "))\ninterface Hours {}");
  }

  private static Case head(Problem problem, String says, String members) {
    return source(
        problem,
        says,
        "@Rollup(time = @TimeGroup(" + HOURLY + "),\n" + members + ")\ninterface Hours {}");
  }

  static List<Case> all() {
    return List.of(
        pivot(BAD_REFERENCE, "to the second or finer", "index = \"s\", sync = \"day\""),
        pivot(BAD_REFERENCE, "to the second or finer", "index = \"s\", sync = \"coarse\""),
        pivot(
            DESTINATION_IN_SOURCE,
            "the source \"docs\"",
            "index = \"docs\", sourceIndex = \"old\""),
        pivot(BAD_INDEX_NAME, "checkpoints", "index = \"searchwright-checkpoints\""),
        pivot(BAD_SETTING, "with commas between", "index = \"s\", sourceIndex = \"a,_all\""),
        time(BAD_REFERENCE, "Choose a longer interval", "field = \"day\", fixedInterval = \"1h\""),
        component(
            BAD_RESULT_TYPE,
            "too narrow",
            "@GroupBy(value = \"at\", fixedInterval = \"1h\") @DateTime(format = \"yyyy-MM-dd\") Instant x"),
        component(
            BAD_RESULT_TYPE,
            "too narrow",
            "@Aggregate(value = Metric.SUM, of = \"count\") @Numeric(NumberType.BYTE) long x"),
        head(
            BAD_CRON,
            "cannot be in a list",
            "source = Doc.class, index = \"r\", cron = \"0 0 0 L,5 * ?\""),
        head(BAD_CRON, "no such day", "source = Doc.class, index = \"r\", cron = \"0 0 0 30 2 ?\""),
        component(
            UNKNOWN_PROPERTY,
            "Did you mean \"price\"?",
            "@Aggregate(value = Metric.SUM, of = \"prize\") double x"),
        component(BAD_REFERENCE, "Name \"title.keyword\"", "@GroupBy(\"title\") String x"),
        component(
            BAD_REFERENCE,
            "@Text(keyword = true)",
            "@Aggregate(value = Metric.CARDINALITY, of = \"body\") long x"),
        component(
            BAD_REFERENCE,
            "nested path",
            "@Aggregate(value = Metric.SUM, of = \"lines.size\") long x"),
        component(
            BAD_REFERENCE, "not a number", "@Aggregate(value = Metric.AVG, of = \"at\") Double x"),
        component(
            BAD_REFERENCE,
            "not a number or date",
            "@Aggregate(value = Metric.MAX, of = \"who\") String x"),
        component(BAD_REFERENCE, "no doc values", "@GroupBy(\"flat\") long x"),
        component(BAD_REFERENCE, "name a keyword", "@GroupBy(\"place\") String x"),
        component(BAD_REFERENCE, "calendarInterval or fixedInterval", "@GroupBy(\"at\") Instant x"),
        component(
            BAD_REFERENCE,
            "has no zone",
            "@GroupBy(value = \"day\", calendarInterval = \"day\", timeZone = \"+01:00\") Instant x"),
        component(
            BAD_RESULT_TYPE,
            "Add @Numeric(UNSIGNED_LONG)",
            "@GroupBy(\"hash\") java.math.BigInteger x"),
        component(BAD_RESULT_TYPE, "Long", "@Aggregate(Metric.COUNT) int x"),
        component(
            BAD_RESULT_TYPE,
            "[Double, BigDecimal]",
            "@Aggregate(value = Metric.SUM, of = \"price\") long x"),
        component(
            BAD_RESULT_TYPE, "Instant", "@Aggregate(value = Metric.MAX, of = \"at\") LocalDate x"),
        component(
            BAD_RESULT_TYPE,
            "Instant",
            "@GroupBy(value = \"at\", fixedInterval = \"1h\") LocalDate x"),
        component(BAD_RESULT_TYPE, "Double", "@GroupBy(value = \"price\", interval = 0.5) long x"),
        component(
            BAD_RESULT_TYPE,
            "a single value of one of the types [String]",
            "@GroupBy(\"tags\") List<String> x"),
        component(
            BAD_RESULT_TYPE,
            "may have no tip",
            "@Aggregate(value = Metric.AVG, of = \"tip\") double x"),
        component(
            BAD_RESULT_TYPE,
            "missing bucket is null",
            "@GroupBy(value = \"count\", missingBucket = true) int x"),
        component(BAD_SETTING, "must name a property", "@Aggregate(Metric.SUM) double x"),
        component(
            BAD_SETTING,
            "use VALUE_COUNT",
            "@Aggregate(value = Metric.COUNT, of = \"who\") long x"),
        component(
            BAD_SETTING,
            "from 0 to 100",
            "@Aggregate(value = Metric.PERCENTILE, of = \"price\") double x"),
        component(
            BAD_SETTING,
            "only for PERCENTILE",
            "@Aggregate(value = Metric.MAX, of = \"price\", percent = 9) double x"),
        component(BAD_SETTING, "above 0", "@GroupBy(value = \"price\", interval = -1) double x"),
        component(
            BAD_SETTING,
            "needs a calendarInterval",
            "@GroupBy(value = \"count\", timeZone = \"UTC\") int x"),
        component(BAD_SUMMARY, "exactly one of", "long x"),
        component(BAD_ID, "Remove @Id", "@Id @GroupBy(\"count\") int x"),
        pivot(DESTINATION_IN_SOURCE, "Choose another index", "index = \"docs\""),
        pivot(
            DESTINATION_IN_SOURCE,
            "\"a,docs-*\"",
            "index = \"docs-stats\", sourceIndex = \"a,docs-*\""),
        pivot(BAD_SETTING, "from 10 to 65536", "index = \"s\", pageSize = 9"),
        pivot(BAD_SETTING, "from 1s to 1h", "index = \"s\", sync = \"at\", frequency = \"2h\""),
        pivot(BAD_SETTING, "only for continuous mode", "index = \"s\", delay = \"1s\""),
        pivot(BAD_REFERENCE, "name a date", "index = \"s\", sync = \"count\""),
        source(
            BAD_SUMMARY,
            "no groups",
            "@Pivot(source = Doc.class, index = \"s\")\nrecord Stats(@Aggregate(Metric.COUNT) long x) {}"),
        source(
            BAD_SUMMARY,
            "not a component",
            "@Pivot(source = Doc.class, index = \"s\") record Rows(@GroupBy(\"who\") String who) {\n@Aggregate(Metric.COUNT) public long getX() { return 0; } }"),
        source(
            BAD_SUMMARY, "are records", "@Pivot(source = Doc.class, index = \"s\")\nclass Rows {}"),
        source(BAD_SUMMARY, "no @Pivot", "class Rows {\n@GroupBy(\"who\") String who; }"),
        source(
            BAD_SUMMARY,
            "on an interface",
            "@Rollup(source = Doc.class, index = \"r\", cron = \"0 0 * * * ?\", time = @TimeGroup("
                + HOURLY
                + "))\nclass Hours {}"),
        source(
            CONFLICTING_ANNOTATIONS,
            "@Document and @Pivot",
            "@Document(index = \"s\") @Pivot(source = Doc.class, index = \"s\")\nclass Rows {}"),
        head(
            BAD_SOURCE,
            "@Document or @Pivot",
            "source = String.class, index = \"r\", cron = \"0 0 * * * ?\""),
        head(
            BAD_INDEX_NAME,
            "lower case",
            "source = Doc.class, index = \"R\", cron = \"0 0 * * * ?\""),
        head(BAD_CRON, "0 0 * * * ?", "source = Doc.class, index = \"r\", cron = \"0 * * * *\""),
        head(BAD_CRON, "0 61", "source = Doc.class, index = \"r\", cron = \"0 61 * * * ?\""),
        head(
            BAD_CRON,
            "? for one of the days",
            "source = Doc.class, index = \"r\", cron = \"0 0 * * * *\""),
        time(BAD_SETTING, "and not both", "field = \"at\""),
        time(BAD_SETTING, "use fixedInterval", "field = \"at\", calendarInterval = \"2d\""),
        time(BAD_SETTING, "ms, s, m, h and d", HOURLY + ", delay = \"1w\""),
        time(BAD_SETTING, "Europe/Berlin", HOURLY + ", timeZone = \"Mars\""),
        time(BAD_REFERENCE, "Name a date", "field = \"count\", fixedInterval = \"1h\""),
        rollup(UNKNOWN_PROPERTY, "Did you mean \"who\"?", "terms = \"whom\""),
        rollup(BAD_REFERENCE, "counted several times", "terms = \"tags\""),
        rollup(BAD_REFERENCE, "normalizer", "terms = \"code\""),
        rollup(
            BAD_REFERENCE,
            "named twice",
            "terms = \"count\", histogram = \"count\", histogramInterval = 5"),
        rollup(
            BAD_REFERENCE,
            "numbers and dates",
            "metrics = @Metrics(field = \"who\", value = Metric.VALUE_COUNT)"),
        rollup(
            BAD_SETTING,
            "cannot be combined",
            "metrics = @Metrics(field = \"price\", value = Metric.PERCENTILE)"),
        rollup(BAD_SETTING, "needs a property in histogram", "histogramInterval = 5"),
        rollup(BAD_SETTING, "1 to 64", "id = \"My Job\""));
  }
}
