package dev.searchwright.it.aggregation;

import static dev.searchwright.it.aggregation.Catalogue.PRODUCTS;
import static dev.searchwright.it.aggregation.Catalogue.count;
import static dev.searchwright.it.aggregation.Catalogue.countBy;
import static dev.searchwright.it.aggregation.NoteFields.NOTE;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.Keys;
import dev.searchwright.aggregation.Measure;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shop.Product;
import shop.Product.Brand;

class TermsTest {
  private static final Map<String, Long> TAGS =
      Catalogue.counts(PRODUCTS.stream().flatMap(p -> p.tags().stream()));

  @EngineTest
  void theTopValuesAndTheRest(Engine engine) {
    var top = Catalogue.on(engine).get(PRODUCT.tags.terms().size(2).shardSize(50));
    assertThat(top.counts())
        .containsExactly(
            entry("common", TAGS.get("common")), entry("plastic", TAGS.get("plastic")));
    assertThat(top.otherCount())
        .isEqualTo(3L * PRODUCTS.size() - TAGS.get("common") - TAGS.get("plastic"));
    assertThat(top.errorBound()).hasValue(0);
  }

  @EngineTest
  void countsFromSeveralShardsAreWithinTheErrorBound(Engine engine) {
    var shop = Catalogue.on(engine);
    // Two indexes are two shards, and each puts forward only its own top value.
    Product odd = PRODUCTS.get(0);
    var both = shop.and(Indexed.of(engine, PRODUCT, List.of(odd)).index().indexName());
    var top = both.get(PRODUCT.tags.terms().size(1).shardSize(1));
    assertThat(top.counts()).containsExactly(entry("common", TAGS.get("common")));
    assertThat(top.errorBound()).hasValue(TAGS.get("common") + 1);
  }

  @EngineTest
  void ordersByKeyAndCount(Engine engine) {
    var shop = Catalogue.on(engine);
    var terms = PRODUCT.tags.terms().size(20);
    assertThat(shop.get(terms.orderBy(BucketOrder.keyDesc())).counts().keySet())
        .containsExactlyElementsOf(
            TAGS.keySet().stream().sorted(Comparator.reverseOrder()).toList());
    assertThat(
            shop.get(terms.orderBy(BucketOrder.countAsc(), BucketOrder.keyDesc()))
                .counts()
                .keySet())
        .containsExactlyElementsOf(
            TAGS.keySet().stream()
                .sorted(
                    Comparator.<String, Long>comparing(TAGS::get)
                        .thenComparing(Comparator.reverseOrder()))
                .toList());
  }

  @EngineTest
  void ordersByEveryKindOfMeasure(Engine engine) {
    var stats = PRODUCT.price.stats();
    checkOrder(
        engine, stats, stats.avg(), all -> all.mapToDouble(Product::price).average().orElseThrow());
    checkOrder(engine, stats, stats.sum(), all -> all.mapToDouble(Product::price).sum());
    var spread = PRODUCT.price.extendedStats();
    checkOrder(engine, spread, spread.stdDeviation(), TermsTest::variance);
    checkOrder(engine, spread, spread.variance(), TermsTest::variance);
    var percentiles = PRODUCT.price.percentiles(0.0001, 50);
    checkOrder(
        engine,
        percentiles,
        percentiles.at(0.0001),
        all -> all.mapToDouble(Product::price).min().orElseThrow());
    var latest = PRODUCT.added.max();
    checkOrder(
        engine,
        latest,
        latest,
        all -> all.mapToLong(p -> p.added().toEpochMilli()).max().orElseThrow());
    var stars = PRODUCT.reviews.stars.sum();
    var reviews = PRODUCT.reviews.nested().with(stars);
    checkOrder(
        engine, reviews, reviews.docCount(), all -> all.mapToInt(p -> p.reviews().size()).sum());
    checkOrder(
        engine,
        reviews,
        reviews.measure(stars),
        all -> all.flatMap(p -> p.reviews().stream()).mapToInt(Product.Review::stars).sum());
  }

  private static double variance(Stream<Product> products) {
    double[] prices = products.mapToDouble(Product::price).toArray();
    double mean = Arrays.stream(prices).average().orElseThrow();
    return Arrays.stream(prices).map(price -> Math.pow(price - mean, 2)).average().orElseThrow();
  }

  private static void checkOrder(
      Engine engine,
      Aggregation<Product, ?> child,
      Measure<Product> measure,
      ToDoubleFunction<Stream<Product>> expected) {
    assertThat(
            Catalogue.on(engine)
                .get(PRODUCT.stock.terms().with(child).orderBy(measure.desc()))
                .buckets())
        .hasSize(9)
        .extracting(b -> expected.applyAsDouble(Catalogue.where(p -> p.stock() == b.key())))
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @EngineTest
  void choosesValues(Engine engine) {
    var shop = Catalogue.on(engine);
    var tags = PRODUCT.tags.terms().size(20);
    assertThat(
            shop.get(tags.include(List.of("iron", "rare.*", "tag1")).exclude(List.of("tag1")))
                .counts())
        .containsOnlyKeys("iron");
    assertThat(shop.get(tags.orderBy(BucketOrder.countDesc())).counts().values().stream())
        .isNotEmpty()
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(shop.get(tags.includeRegexp("tag.*").excludeRegexp(".*[0-3]")).counts())
        .containsOnlyKeys("tag4", "tag5");
    assertThat(shop.get(tags.exclude(List.of())).counts()).isEqualTo(TAGS);
    assertThat(shop.get(PRODUCT.stock.terms().exclude(List.of())).counts())
        .isEqualTo(countBy(Product::stock));
    assertThat(shop.get(tags.minDocCount(50)).counts()).containsOnlyKeys("common", "plastic");
    assertThat(
            shop.get(PRODUCT.brand.eq(Brand.ACME), PRODUCT.brand.terms().minDocCount(0)).counts())
        .containsEntry(Brand.GLOBEX, 0L);
    assertThat(shop.get(PRODUCT.brand.terms().missing(Brand.GLOBEX)).counts())
        .isEqualTo(countBy(p -> Objects.requireNonNullElse(p.brand(), Brand.GLOBEX)));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks multi_terms")
  void multiTerms(Engine engine) {
    var shop = Catalogue.on(engine);
    var revenue = PRODUCT.price.sum();
    var pairs =
        Aggregations.multiTerms(PRODUCT.brand, PRODUCT.active, PRODUCT.stock)
            .missing(PRODUCT.brand, Brand.ACME)
            .size(100)
            .minDocCount(2)
            .with(revenue)
            .orderBy(revenue.desc());
    Map<List<?>, Long> expected =
        new HashMap<>(
            countBy(
                p ->
                    List.of(
                        Objects.requireNonNullElse(p.brand(), Brand.ACME), p.active(), p.stock())));
    expected.values().removeIf(count -> count < 2);

    var buckets = shop.get(pairs).buckets();
    assertThat(buckets)
        .hasSize(expected.size())
        .allSatisfy(
            b -> {
              Keys<Product> key = b.key();
              assertThat(b.count())
                  .isEqualTo(
                      expected.get(
                          List.of(
                              key.get(PRODUCT.brand),
                              key.get(PRODUCT.active),
                              key.get(PRODUCT.stock))));
            });
    assertThat(buckets)
        .extracting(b -> b.get(revenue))
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(shop.get(pairs.maxBucket(revenue)).keys()).containsExactly(buckets.get(0).key());

    Product one = PRODUCTS.get(1);
    assertThat(
            shop.get(PRODUCT.views.eq(1), Aggregations.multiTerms(PRODUCT.checked, PRODUCT.price))
                .buckets())
        .extracting(b -> tuple(b.key().get(PRODUCT.checked), b.key().get(PRODUCT.price)))
        .containsExactly(tuple(one.checked(), one.price()));
  }

  @EngineTest
  void rareTerms(Engine engine) {
    var shop = Catalogue.on(engine);
    assertThat(shop.get(PRODUCT.tags.rareTerms()).counts()).containsExactly(entry("rare1", 1L));
    assertThat(shop.get(PRODUCT.tags.rareTerms().maxDocCount(2)).counts())
        .containsExactly(entry("rare1", 1L), entry("rare0", 2L));
    assertThat(shop.get(PRODUCT.tags.rareTerms().maxDocCount(2).exclude(List.of("rare1"))).counts())
        .containsOnlyKeys("rare0");
    assertThat(shop.get(PRODUCT.views.eq(1), PRODUCT.checked.rareTerms()).counts())
        .containsOnlyKeys(PRODUCTS.get(1).checked());
  }

  @EngineTest
  void rareAndSignificantWholeNumbers(Engine engine) {
    var shop = Catalogue.on(engine);
    assertThat(shop.get(PRODUCT.views.lt(2), PRODUCT.views.rareTerms()).counts())
        .containsOnlyKeys(0L, 1L);
    assertThat(shop.get(PRODUCT.stock.eq(4), PRODUCT.stock.significantTerms()).buckets())
        .extracting(b -> tuple(b.key(), b.count()))
        .containsExactly(tuple(4, count(p -> p.stock() == 4)));
  }

  @EngineTest
  void significantTerms(Engine engine) {
    var shop = Catalogue.on(engine);
    long acme = count(p -> p.brand() == Brand.ACME);
    // A child may be called as a member of the bucket is.
    var top = PRODUCT.views.max().named("score");
    var found =
        shop.get(
            PRODUCT.brand.eq(Brand.ACME),
            PRODUCT
                .tags
                .significantTerms()
                .size(1)
                .backgroundFilter(PRODUCT.views.gte(0))
                .with(top));
    assertThat(tuple(found.count(), found.backgroundCount())).isEqualTo(tuple(acme, 120L));
    var best = found.buckets().get(0);
    assertThat(found.counts()).isEqualTo(Map.of(best.key(), best.count()));
    assertThat(found.bucket(best.key())).contains(best);
    assertThat(found.bucket("no such tag")).isEmpty();
    assertThat(found.buckets())
        .singleElement()
        .satisfies(
            b -> {
              assertThat(tuple(b.key(), b.count(), b.backgroundCount()))
                  .isEqualTo(tuple("iron", acme, acme));
              // The JLH score: the absolute change in frequency times the relative one.
              assertThat(b.score()).isCloseTo((1 - acme / 120.0) * 120 / acme, within(1e-9));
              assertThat(b.get(top))
                  .isEqualTo(
                      Catalogue.where(p -> p.brand() == Brand.ACME)
                          .mapToDouble(Product::views)
                          .max());
            });
    assertThat(
            shop.get(PRODUCT.brand.eq(Brand.ACME), PRODUCT.tags.significantTerms().minDocCount(100))
                .buckets())
        .isEmpty();
  }

  @EngineTest
  void significantTextOfASubField(Engine engine) {
    var notes =
        Indexed.of(
            engine,
            NOTE,
            IntStream.range(0, 9)
                .mapToObj(i -> new Note(i, i < 3 ? "An Anvil" : "An Egg"))
                .toList());
    assertThat(notes.get(NOTE.page.lt(3), NOTE.body.words.significantText()).buckets())
        .extracting(b -> b.key())
        .containsExactly("Anvil");
  }

  @EngineTest
  void significantTextUnderASampler(Engine engine) {
    var words = PRODUCT.description.significantText().backgroundFilter(PRODUCT.views.gte(0));
    var sample =
        Catalogue.on(engine)
            .get(
                PRODUCT.brand.eq(Brand.ACME),
                PRODUCT.sampler(5).with(words, words.filterDuplicateText()));
    assertThat(sample.count()).isEqualTo(5);
    assertThat(sample.get(words).buckets())
        .extracting(b -> tuple(b.key(), b.count(), b.backgroundCount()))
        .containsExactly(tuple("anvil", 5L, count(p -> p.brand() == Brand.ACME)));
    assertThat(sample.get(words.filterDuplicateText()).count()).isEqualTo(5);
  }
}
