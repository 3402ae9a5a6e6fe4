package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.KeySource;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.Range;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Composites, ranges and conditions whose buckets an engine would get wrong. */
class BucketFaultsTest {
  private static final String MODULE = "its test build lacks the aggregation";

  @EngineTest
  void aCompositeCountsADocumentOnceInEachBucket(Engine engine) {
    Index<Sheet> index =
        Sheet.load(
            engine,
            "'marks':[1.0,2.0],'counts':[3,3],'flags':[true,true],'days':['2024-01-01','2024-01-02'],'amount':5");
    var sum = SHEET.amount.sum();
    var marks = SHEET.marks.histogramSource(10);
    var month = SHEET.days.dateHistogramSource(CalendarInterval.MONTH);
    var all =
        Aggregations.composite(marks, month, SHEET.counts.termsSource(), SHEET.flags.termsSource())
            .with(sum);
    assertThat(engine.client().stream(index.search(), all))
        .extracting(bucket -> bucket.key().toString(), Bucket::count, bucket -> bucket.get(sum))
        .containsExactly(tuple("[0.0, 2024-01-01T00:00:00Z, 3, true]", 1L, 5.0));
  }

  @EngineTest
  void aCompositeHasEveryValueOfAListThatMatches(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, "'counts':[1,5]", "'counts':[2]").search().where(SHEET.counts.gte(5));
    assertThat(engine.client().stream(search, Aggregations.composite(SHEET.counts.termsSource())))
        .extracting(bucket -> bucket.key().get(SHEET.counts))
        .containsExactly(1L, 5L);
  }

  @EngineTest
  void addressRangesStandInTheGapsOfAHistogram(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'amount':0,'address':'10.0.0.1'", "'amount':2");
    var subnets = SHEET.address.ipSubnets(List.of("10.0.0.0/8", "9.0.0.0/8")).missing("9.1.1.1");
    var ranges =
        SHEET
            .address
            .ipRange(List.of(Range.gte("10.0.0.1"), Range.lt("10.0.0.1")))
            .missing("9.1.1.1");
    var buckets =
        Sheet.aggregate(engine, index, SHEET.amount.histogram(1).with(subnets, ranges)).buckets();
    List<List<Long>> counts = List.of(List.of(1L, 0L), List.of(0L, 0L), List.of(0L, 1L));
    assertThat(buckets)
        .map(bucket -> List.copyOf(bucket.get(subnets).counts().values()))
        .isEqualTo(counts);
    assertThat(buckets)
        .map(bucket -> List.copyOf(bucket.get(ranges).counts().values()))
        .isEqualTo(counts);
  }

  @EngineTest
  void aCompositeTellsTheHoursOfAChangeOfClocksApart(Engine engine) {
    Index<Sheet> index =
        Sheet.load(
            engine,
            "'days':['2024-10-27T00:10:00Z','2024-10-27T00:20:00Z','2024-10-27T01:10:00Z']");
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    Function<KeySource<Sheet, Instant>, Collection<Long>> counts =
        source -> Sheet.aggregate(engine, index, Aggregations.composite(source)).counts().values();
    assertThat(counts.apply(SHEET.days.dateHistogramSource(CalendarInterval.HOUR, berlin)))
        .containsExactly(1L, 1L);
    assertThat(counts.apply(SHEET.days.dateHistogramSource(Duration.ofMinutes(30), berlin)))
        .containsExactly(1L, 1L);
    assertThat(counts.apply(SHEET.days.dateHistogramSource(CalendarInterval.DAY, berlin)))
        .containsExactly(1L);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void aMatrixOfARangeFillsAStreamedComposite(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'cat':'a','amount':5");
    var matrix = Aggregations.adjacencyMatrix(Map.of("some", SHEET.amount.gte(1)));
    assertThat(
            engine.client().stream(
                index.search(), Aggregations.composite(SHEET.cat.termsSource()).with(matrix)))
        .extracting(bucket -> bucket.get(matrix).counts())
        .containsExactly(Map.of(Set.of("some"), 1L));
  }

  @EngineTest
  void aMatrixUnderTermsKeepsItsOwnChildren(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'cat':'a','amount':20", "'cat':'b','amount':1");
    var sum = SHEET.amount.sum();
    var matrix =
        Aggregations.adjacencyMatrix(
                Map.of("some", SHEET.amount.gte(1), "none", SHEET.amount.lt(1)))
            .with(sum);
    assertThat(
            Sheet.aggregate(
                    engine,
                    index,
                    SHEET
                        .cat
                        .terms()
                        .size(1)
                        .orderBy(BucketOrder.keyDesc())
                        .option("collect_mode", "depth_first")
                        .with(matrix))
                .buckets())
        .flatMap(
            cat ->
                cat.get(matrix).buckets().stream()
                    .map(cell -> cat.key() + cell.key() + cell.get(sum))
                    .toList())
        .containsExactly("b[some]1.0");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void boundsStandUnderEmptyRanges(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'amount':0,'place':{'lat':10,'lon':20}");
    var bounds = SHEET.place.geoBounds();
    var ranges =
        SHEET
            .amount
            .range(IntStream.range(0, 12).mapToObj(i -> Range.halfOpen(i, i + 1)).toList())
            .with(bounds);
    var buckets = Sheet.aggregate(engine, index, ranges).buckets();
    assertThat(buckets.get(0).get(bounds).orElseThrow().topLeft().lat())
        .isCloseTo(10, within(1e-6));
    assertThat(buckets.get(11).get(bounds)).isEmpty();
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = MODULE)
  void aCutKeepsTheRangesThatWereGivenFirst(Engine engine) {
    var ranges =
        SHEET
            .amount
            .range(List.of(Range.gte(5), Range.lt(5)))
            .with(Aggregations.<Sheet>bucketSort().size(1));
    assertThat(Sheet.aggregate(engine, Sheet.load(engine, "'amount':7"), ranges).counts())
        .containsExactly(entry(Range.gte(5), 1L));
  }

  @Test
  void aCutAfterASelectorNeedsRisingRanges() {
    var selector =
        Aggregations.bucketSelector(Script.of("params.n > 0"), Map.of("n", SHEET.docCount()));
    Function<List<Range<Integer>>, String> json =
        ranges ->
            SHEET
                .search()
                .aggregate(
                    SHEET
                        .amount
                        .range(ranges)
                        .with(selector, Aggregations.<Sheet>bucketSort().size(1)))
                .toJson();
    assertThat(json.apply(List.of(Range.lt(5), Range.gte(5)))).contains("bucket_sort");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> json.apply(List.of(Range.gte(5), Range.lt(5))))
        .withMessageContaining("rising order");
  }
}
