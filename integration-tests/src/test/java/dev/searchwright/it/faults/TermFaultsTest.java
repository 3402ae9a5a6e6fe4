package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.Measure;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Buckets of values that an engine would lose, miscount or misplace. */
class TermFaultsTest {
  private static final String[] INTERLEAVED = {
    "'cat':'a','tag':'x','amount':1",
    "'cat':'b','tag':'y','amount':20",
    "'cat':'a','tag':'z','amount':300"
  };

  @EngineTest
  void rareTermsUnderTermsKeepTheirOwnChildren(Engine engine) {
    var sum = SHEET.amount.sum();
    var rare = SHEET.tag.rareTerms().with(sum);
    assertThat(
            Sheet.aggregate(engine, Sheet.load(engine, INTERLEAVED), SHEET.cat.terms().with(rare))
                .buckets())
        .flatMap(
            cat ->
                cat.get(rare).buckets().stream()
                    .map(tag -> cat.key() + "/" + tag.key() + "=" + tag.get(sum))
                    .toList())
        .containsExactly("a/x=1.0", "a/z=300.0", "b/y=20.0");
  }

  @EngineTest
  void rareTermsKeepTheirLimitAboveAFilter(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, 1, 5, i -> "'day':'2024-01-01','cat':'" + (i < 2 ? "a" : "b") + "'");
    var rare =
        SHEET
            .cat
            .rareTerms()
            .maxDocCount(2)
            .with(Aggregations.filter(SHEET.day.gte(Instant.EPOCH)));
    assertThat(Sheet.aggregate(engine, index, rare).counts()).containsExactly(entry("a", 2L));
  }

  @EngineTest
  void rareTermsCountANumberThatIsListedTwiceOnce(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'counts':[7,7,8]", "'counts':[8]");
    assertThat(Sheet.aggregate(engine, index, SHEET.counts.rareTerms()).counts())
        .containsExactly(entry(7L, 1L));
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks Painless")
  void aPipelineSeesOnlyTheRareTerms(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, "'counts':[7,7,8]", "'counts':[8]");
    assertThat(Sheet.aggregate(engine, index, SHEET.counts.rareTerms().sumBucket(SHEET.docCount())))
        .isEqualTo(1);
  }

  @EngineTest
  void termsInKeyOrderReachTheFirstWithEnoughDocuments(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, 2, 60, i -> "'amount':" + Math.min(i, 50));
    var first = SHEET.amount.terms().minDocCount(2).orderBy(BucketOrder.keyAsc()).size(1);
    assertThat(Sheet.aggregate(engine, index, first).counts()).containsExactly(entry(50L, 10L));
  }

  @EngineTest
  void termsInKeyOrderSayWhenTheyMayHaveLostBuckets(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, 2, 60, i -> "'amount':" + Math.min(i, 50));
    var first =
        SHEET.amount.terms().minDocCount(2).orderBy(BucketOrder.keyAsc()).size(1).shardSize(5);
    assertThat(Sheet.aggregate(engine, index, first).errorBound()).isEmpty();
  }

  @EngineTest
  void aBucketWithoutTheFigureComesLast(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, "'cat':'a'", "'cat':'b','amount':1", "'cat':'c','amount':2");
    var min = SHEET.amount.min();
    var stats = SHEET.amount.stats();
    var all = Aggregations.filter(SHEET.matchAll()).with(stats);
    assertThat(
            Sheet.aggregate(engine, index, SHEET.cat.terms().with(min).orderBy(min.desc()))
                .counts()
                .keySet())
        .containsExactly("c", "b", "a");
    assertThat(
            Sheet.aggregate(
                    engine,
                    index,
                    SHEET.cat.terms().with(all).orderBy(all.measure(stats.max()).asc()))
                .counts()
                .keySet())
        .containsExactly("b", "c", "a");
  }

  @EngineTest
  void aBucketWithoutAMeanComesLast(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, 2, 3, i -> "'cat':'" + i + (i == 0 ? "'" : "','amount':" + i));
    var avg = SHEET.amount.avg();
    var weighted = SHEET.amount.weightedAvg(SHEET.id);
    var median = SHEET.amount.percentiles(50);
    for (Measure<Sheet> figure : List.of(avg, weighted, median.at(50))) {
      assertThat(
              Sheet.aggregate(
                      engine,
                      index,
                      SHEET.cat.terms().with(avg, weighted, median).orderBy(figure.desc()))
                  .counts()
                  .keySet())
          .containsExactly("2", "1", "0");
    }
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks Painless")
  void aBucketWithoutAScriptsFigureComesLast(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, "'cat':'a'", "'cat':'b','amount':1", "'cat':'c','amount':2");
    var max = SHEET.scriptNumbers(Script.of("doc['amount']")).max();
    assertThat(
            Sheet.aggregate(engine, index, SHEET.cat.terms().with(max).orderBy(max.asc()))
                .counts()
                .keySet())
        .containsExactly("b", "c", "a");
  }

  @EngineTest
  void significantNumbersStandUnderEmptyBuckets(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, 1, 12, i -> i < 4 ? "'cat':'0','amount':7" : "'amount':1");
    Map<Integer, Query<Sheet>> conditions = new TreeMap<>();
    IntStream.range(0, 12).forEach(i -> conditions.put(i, SHEET.cat.eq("" + i)));
    var significant = SHEET.amount.significantTerms();
    var buckets =
        Sheet.aggregate(engine, index, Aggregations.filters(conditions).with(significant))
            .buckets();
    assertThat(buckets.get(0).get(significant).counts()).containsExactly(entry(7L, 4L));
    assertThat(buckets.get(0).get(significant).backgroundCount()).isEqualTo(12);
    assertThat(buckets.get(11).get(significant).buckets()).isEmpty();
  }

  @Test
  void significantTermsWithoutAnIndexAreRefusedOnOpenSearchAlone() {
    Search<Sheet> search = SHEET.search().aggregate(SHEET.unindexed.significantTerms());
    assertThat(search.toJson(Dialect.ELASTICSEARCH)).contains("significant_terms");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.toJson(Dialect.OPENSEARCH))
        .withMessageContaining("needs an indexed field");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks multi_terms")
  void multiTermsHaveScoresForTheirChildren(Engine engine) {
    var top = SHEET.topHits();
    var sample = SHEET.sampler(5);
    var first =
        Sheet.aggregate(
                engine,
                Sheet.load(engine, INTERLEAVED),
                Aggregations.multiTerms(SHEET.cat, SHEET.tag).with(top, sample))
            .buckets()
            .get(0);
    assertThat(Sheet.ids(first.get(top).hits())).containsExactly(0);
    assertThat(first.get(sample).count()).isEqualTo(1);
  }
}
