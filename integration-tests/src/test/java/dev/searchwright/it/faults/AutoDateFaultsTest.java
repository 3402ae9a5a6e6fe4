package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An automatic histogram merges buckets whose children the engine has already cut. */
class AutoDateFaultsTest {
  private static final String MODULE = "its test build lacks the aggregation";

  /** Two days of one week have one document each in the category, and another has two. */
  private static final String[] WEEK = {
    "'day':'2024-01-01','cat':'a','amount':1",
    "'day':'2024-01-01','cat':'b','amount':1",
    "'day':'2024-01-01','cat':'b'",
    "'day':'2024-01-02','cat':'a','amount':1",
    "'day':'2024-01-03','cat':'a'",
    "'day':'2024-01-03','cat':'a'",
    "'day':'2024-01-09','cat':'c'"
  };

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void termsWithAMinimumCountEveryDocument(Engine engine) {
    assertThat(firstWeek(engine, SHEET.cat.terms().minDocCount(3)).counts())
        .containsExactly(entry("a", 4L));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void theTopTermCountsEveryDocument(Engine engine) {
    var top = firstWeek(engine, SHEET.cat.terms().size(1));
    assertThat(top.counts()).containsExactly(entry("a", 4L));
    assertThat(top.otherCount()).isEqualTo(2);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void aHistogramWithAMinimumCountsEveryDocument(Engine engine) {
    assertThat(firstWeek(engine, SHEET.amount.histogram(10).minDocCount(2)).counts())
        .containsExactly(entry(0.0, 3L));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void rareTermsAreThoseOfTheMergedBucket(Engine engine) {
    var rare = SHEET.cat.rareTerms();
    var sheets =
        Sheet.load(
            engine,
            "'day':'2024-03-29T23:59:59.999Z','cat':'c'",
            "'day':'2024-03-30T00:00:00Z','cat':'a'",
            "'day':'2024-03-31T22:00:00Z','cat':'b'");

    assertThat(
            Sheet.aggregate(engine, sheets, SHEET.day.autoDateHistogram(20).with(rare)).buckets())
        .flatMap(bucket -> bucket.get(rare).counts().keySet())
        .containsExactlyInAnyOrder("a", "b", "c");
    assertThat(firstWeek(engine, rare.maxDocCount(2)).counts()).containsExactly(entry("b", 2L));
  }

  static Stream<Aggregation<Sheet, ?>> untrustworthy() {
    var automatic = SHEET.day.autoDateHistogram(2);
    return Stream.of(
        SHEET.days.autoDateHistogram(2),
        automatic.with(SHEET.topHits().from(1)),
        automatic.with(SHEET.tick.dateHistogram(Duration.ofDays(1)).offset(Duration.ofHours(6))),
        SHEET
            .lines
            .nested()
            .with(SHEET.lines.sent.autoDateHistogram(2).with(SHEET.lines.reverseNested())),
        automatic.with(SHEET.cat.significantTerms()),
        automatic.with(SHEET.amount.histogram(1).orderBy(BucketOrder.countDesc())),
        automatic.with(SHEET.tick.autoDateHistogram(2)),
        automatic.with(SHEET.cat.terms().maxBucket(SHEET.docCount())));
  }

  @ParameterizedTest
  @MethodSource("untrustworthy")
  void whatCannotBeMergedIsRefused(Aggregation<Sheet, ?> aggregation) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SHEET.search().aggregate(aggregation).toJson(Dialect.OPENSEARCH))
        .withMessageContaining("dateHistogram(");
  }

  private static <R> R firstWeek(Engine engine, Aggregation<Sheet, R> child) {
    return Sheet.aggregate(
            engine, Sheet.load(engine, WEEK), SHEET.day.autoDateHistogram(2).with(child))
        .buckets()
        .get(0)
        .get(child);
  }
}
