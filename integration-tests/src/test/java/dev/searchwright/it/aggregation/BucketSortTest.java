package dev.searchwright.it.aggregation;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.value.CalendarInterval.MONTH;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.BucketSort;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.MetricAggregation;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.Range;
import dev.searchwright.value.Script;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import shop.Product;

/** A bucket sort does the same under every parent, wherever it is in the call. */
class BucketSortTest {
  private static final String WHY = "Elasticsearch's test build lacks bucket_sort";
  private static final MetricAggregation<Product, Double> UNITS = PRODUCT.stock.sum();
  private static final BucketSort<Product> BY_KEY = Aggregations.bucketSort(BucketOrder.keyDesc());

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = WHY)
  void sortsRanges(Engine engine) {
    var shop = Catalogue.on(engine);
    var few = Range.lt(100);
    var many = Range.gte(100);
    var bands = PRODUCT.price.range(List.of(few, many));
    assertThat(shop.get(bands.with(Aggregations.bucketSort(UNITS.desc()))).counts().keySet())
        .containsExactly(many, few);
    assertThat(shop.get(bands.with(Aggregations.bucketSort(UNITS.asc()))).counts().keySet())
        .containsExactly(few, many);
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = WHY)
  void aSeriesIsCalculatedBeforeItIsSortedOrThinned(Engine engine) {
    var soFar = UNITS.cumulativeSum();
    var months = PRODUCT.added.dateHistogram(MONTH);
    var shop = Catalogue.on(engine);
    var whole = shop.get(months.with(soFar));
    var busy = Aggregations.bucketSelector(Script.of("params.n > 100"), Map.of("n", UNITS));
    for (var cut : List.of(Aggregations.bucketSort(UNITS.desc()).size(2), busy)) {
      assertThat(months.with(cut, soFar)).isEqualTo(months.with(soFar).with(cut));
      assertThat(shop.get(months.with(cut, soFar)).buckets())
          .hasSizeBetween(1, whole.buckets().size() - 1)
          .allSatisfy(
              month ->
                  assertThat(month.get(soFar))
                      .isEqualTo(whole.bucket(month.key()).orElseThrow().get(soFar)));
    }
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = WHY)
  void cutsWithoutSorting(Engine engine) {
    var shop = Catalogue.on(engine);
    var tags = PRODUCT.tags.terms();
    var page = Aggregations.<Product>bucketSort().from(2).size(3);
    assertThat(shop.get(tags.with(page)).counts().keySet())
        .containsExactlyElementsOf(List.copyOf(shop.get(tags).counts().keySet()).subList(2, 5));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = WHY)
  void sortsByKey(Engine engine) {
    var shop = Catalogue.on(engine);
    var down = Comparator.<Integer>reverseOrder();
    assertThat(List.copyOf(shop.get(PRODUCT.stock.terms().with(BY_KEY)).counts().keySet()))
        .hasSize(9)
        .isSortedAccordingTo(down);
    var rare = PRODUCT.stock.rareTerms().maxDocCount(100).with(BY_KEY);
    assertThat(List.copyOf(shop.get(rare).counts().keySet())).hasSize(9).isSortedAccordingTo(down);
    var all = Aggregations.composite(PRODUCT.stock.termsSource()).with(BY_KEY);
    assertThat(shop.get(all).buckets())
        .map(bucket -> bucket.key().get(PRODUCT.stock))
        .hasSize(9)
        .isSortedAccordingTo(down);
    var striking = PRODUCT.tags.significantTerms().minDocCount(1).with(BY_KEY);
    assertThat(shop.get(PRODUCT.brand.eq(Product.Brand.ACME), striking).buckets())
        .map(KeyedBucket::key)
        .hasSizeGreaterThan(1)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }
}
