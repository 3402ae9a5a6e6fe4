package dev.searchwright.it.aggregation;

import static dev.searchwright.it.aggregation.Catalogue.PRODUCTS;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.ExtendedStats;
import dev.searchwright.aggregation.Percentiles;
import dev.searchwright.aggregation.Stats;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.assertj.core.data.Offset;
import shop.Product;
import shop.Product.Brand;
import shop.Product.Review;

class MetricsTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final DoubleSummaryStatistics PRICES =
      PRODUCTS.stream().mapToDouble(Product::price).summaryStatistics();

  private static double mean(ToDoubleFunction<Product> value) {
    return Catalogue.avg(p -> true, value);
  }

  @EngineTest
  void singleFigures(Engine engine) {
    var shop = Catalogue.on(engine);
    assertThat(shop.get(PRODUCT.price.min())).hasValue(PRICES.getMin());
    assertThat(shop.get(PRODUCT.price.max())).hasValue(PRICES.getMax());
    assertThat(shop.get(PRODUCT.price.sum())).isEqualTo(PRICES.getSum());
    assertThat(shop.get(PRODUCT.price.avg())).hasValueCloseTo(PRICES.getAverage(), CLOSE);
    assertThat(shop.get(PRODUCT.tags.valueCount())).isEqualTo(3L * PRODUCTS.size());
    assertThat(shop.get(PRODUCT.name.keyword.cardinality().precisionThreshold(100))).isEqualTo(40);
    assertThat(shop.get(PRODUCT.added.min()))
        .isEqualTo(PRODUCTS.stream().map(Product::added).min(Comparator.naturalOrder()));
    assertThat(shop.get(PRODUCT.checked.max()))
        .isEqualTo(
            PRODUCTS.stream()
                .map(Product::checked)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder()));
    assertThat(shop.get(PRODUCT.price.weightedAvg(PRODUCT.stock)))
        .hasValueCloseTo(mean(p -> p.price() * p.stock()) / mean(Product::stock), CLOSE);
  }

  @EngineTest
  void missingValuesStandIn(Engine engine) {
    var shop = Catalogue.on(engine);
    ToDoubleFunction<Product> rating = p -> p.seller() == null ? 9 : p.seller().rating();
    assertThat(shop.get(PRODUCT.seller.rating.avg().missing(9)))
        .hasValueCloseTo(mean(rating), CLOSE);
    assertThat(shop.get(PRODUCT.seller.rating.stats().missing(9)).max()).hasValue(9);
    assertThat(shop.get(PRODUCT.seller.rating.percentiles(100).missing(9)).at(100)).hasValue(9);
    assertThat(shop.get(PRODUCT.seller.country.cardinality().missing("none"))).isEqualTo(4);
    assertThat(shop.get(PRODUCT.brand.valueCount().missing(Brand.ACME))).isEqualTo(PRODUCTS.size());
    double weighted = mean(p -> rating.applyAsDouble(p) * p.stock());
    assertThat(shop.get(PRODUCT.seller.rating.weightedAvg(PRODUCT.stock).missing(9)))
        .hasValueCloseTo(weighted / mean(Product::stock), CLOSE);
    assertThat(shop.get(PRODUCT.stock.weightedAvg(PRODUCT.seller.rating).missingWeight(9)))
        .hasValueCloseTo(weighted / mean(rating), CLOSE);

    LocalDateTime early = LocalDateTime.of(2000, 1, 2, 3, 4, 5);
    assertThat(shop.get(PRODUCT.checked.min().missing(early))).hasValue(early);
    assertThat(shop.get(PRODUCT.checked.cardinality().missing(early)))
        .isEqualTo(Catalogue.countBy(Product::checked).size() + 1);
  }

  @EngineTest
  void statistics(Engine engine) {
    var shop = Catalogue.on(engine);
    Stats stats = shop.get(PRODUCT.price.stats());
    assertThat(
            tuple(stats.count(), stats.min().orElseThrow(), stats.max().orElseThrow(), stats.sum()))
        .isEqualTo(tuple(PRICES.getCount(), PRICES.getMin(), PRICES.getMax(), PRICES.getSum()));

    double avg = PRICES.getAverage();
    double variance = mean(p -> Math.pow(p.price() - avg, 2));
    double sampling = variance * PRODUCTS.size() / (PRODUCTS.size() - 1);
    ExtendedStats extended = shop.get(PRODUCT.price.extendedStats().sigma(3));
    assertThat(extended.variance()).hasValueCloseTo(variance, CLOSE);
    assertThat(extended.lowerBound()).hasValueCloseTo(avg - 3 * Math.sqrt(variance), CLOSE);
    assertThat(extended.samplingVariance()).hasValueCloseTo(sampling, CLOSE);
    assertThat(extended.samplingStdDeviation()).hasValueCloseTo(Math.sqrt(sampling), CLOSE);
    assertThat(extended.samplingLowerBound()).hasValueCloseTo(avg - 3 * Math.sqrt(sampling), CLOSE);
    assertThat(extended.samplingUpperBound()).hasValueCloseTo(avg + 3 * Math.sqrt(sampling), CLOSE);
  }

  @EngineTest
  void percentilesOfAnEvenSpread(Engine engine) {
    // The views are 0 to 119, each once.
    var shop = Catalogue.on(engine);
    Percentiles percentiles = shop.get(PRODUCT.views.percentiles(99.9, 50, 0, 50));
    assertThat(percentiles.toMap()).containsOnlyKeys(0.0, 50.0, 99.9);
    assertThat(percentiles.at(50)).hasValueCloseTo(59.5, within(1.0));
    assertThat(percentiles.at(99.9)).hasValueCloseTo(119.0, within(1.0));
    Percentiles ranks = shop.get(PRODUCT.views.percentileRanks(30, 1e10));
    assertThat(ranks.at(30)).hasValueCloseTo(25.0, within(1.0));
    assertThat(ranks.at(1e10)).hasValue(100);
    assertThat(shop.get(PRODUCT.views.medianAbsoluteDeviation()))
        .hasValueCloseTo(30.0, within(1.0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ranks.at(31))
        .withMessageContaining("was not asked for");
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks matrix_stats")
  void matrixStats(Engine engine) {
    var stats = Catalogue.on(engine).get(Aggregations.matrixStats(PRODUCT.price, PRODUCT.stock));
    double price = mean(Product::price);
    double stock = mean(Product::stock);
    double priceSquares = mean(p -> Math.pow(p.price() - price, 2));
    double products = mean(p -> (p.price() - price) * (p.stock() - stock));
    double sample = PRODUCTS.size() / (PRODUCTS.size() - 1.0);
    assertThat(stats.count()).isEqualTo(PRODUCTS.size());
    assertThat(stats.avg(PRODUCT.stock)).hasValueCloseTo(stock, CLOSE);
    assertThat(stats.variance(PRODUCT.price)).hasValueCloseTo(priceSquares * sample, CLOSE);
    assertThat(stats.skewness(PRODUCT.price))
        .hasValueCloseTo(
            mean(p -> Math.pow(p.price() - price, 3)) / Math.pow(priceSquares, 1.5), CLOSE);
    assertThat(stats.kurtosis(PRODUCT.price))
        .hasValueCloseTo(
            mean(p -> Math.pow(p.price() - price, 4)) / Math.pow(priceSquares, 2), CLOSE);
    assertThat(stats.covariance(PRODUCT.price, PRODUCT.stock))
        .hasValueCloseTo(products * sample, CLOSE);
    assertThat(stats.correlation(PRODUCT.stock, PRODUCT.price))
        .hasValueCloseTo(
            products / Math.sqrt(priceSquares * mean(p -> Math.pow(p.stock() - stock, 2))), CLOSE);

    var none =
        Catalogue.on(engine).get(PRODUCT.price.lt(0), Aggregations.matrixStats(PRODUCT.price));
    assertThat(none.count()).isZero();
    assertThat(none.avg(PRODUCT.price)).isEmpty();
  }

  @EngineTest
  void topHits(Engine engine) {
    var dearest =
        PRODUCT.topHits().sort(PRODUCT.price.desc()).sort(PRODUCT.views.asc()).from(1).size(2);
    var brands = Catalogue.on(engine).get(PRODUCT.brand.terms().with(dearest)).buckets();
    assertThat(brands)
        .hasSize(3)
        .allSatisfy(
            bucket -> {
              assertThat(bucket.get(dearest).total()).isEqualTo(new Total(bucket.count(), false));
              List<Product> expected =
                  Catalogue.where(p -> p.brand() == bucket.key())
                      .sorted(Comparator.comparingDouble(Product::price).reversed())
                      .skip(1)
                      .limit(2)
                      .toList();
              assertThat(bucket.get(dearest).documents()).isEqualTo(expected);
              assertThat(bucket.get(dearest).hits().get(0).id()).isEqualTo(expected.get(0).sku());
            });
  }

  @EngineTest
  void topHitsOfNestedElements(Engine engine) {
    var worst = PRODUCT.reviews.topHits().sort(PRODUCT.reviews.stars.asc()).size(100);
    List<Review> found =
        Catalogue.on(engine)
            .get(PRODUCT.views.lt(20), PRODUCT.reviews.nested().with(worst))
            .get(worst)
            .documents();
    assertThat(found)
        .isNotEmpty()
        .isSortedAccordingTo(Comparator.comparingInt(Review::stars))
        .containsExactlyInAnyOrderElementsOf(
            Catalogue.where(p -> p.views() < 20).flatMap(p -> p.reviews().stream()).toList());
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks Painless")
  void scriptsAsSources(Engine engine) {
    var shop = Catalogue.on(engine);
    var worth = PRODUCT.scriptNumbers(Script.of("doc['price'].value * doc['stock'].value"));
    assertThat(shop.get(worth.avg())).hasValueCloseTo(mean(p -> p.price() * p.stock()), CLOSE);
    assertThat(shop.get(PRODUCT.views.weightedAvg(worth)))
        .hasValueCloseTo(
            mean(p -> p.price() * p.stock() * p.views()) / mean(p -> p.price() * p.stock()), CLOSE);
    assertThat(shop.get(worth.histogram(1000).minDocCount(1)).counts())
        .isEqualTo(Catalogue.countBy(p -> Math.floor(p.price() * p.stock() / 1000) * 1000));
    assertThat(shop.get(worth.terms().size(200)).counts())
        .isEqualTo(Catalogue.countBy(p -> p.price() * p.stock()));

    var level =
        PRODUCT.scriptKeywords(
            Script.of("doc['stock'].value < params.few ? 'low' : 'high'").param("few", 3));
    Map<String, Long> expected = Catalogue.countBy(p -> p.stock() < 3 ? "low" : "high");
    assertThat(shop.get(level.terms()).counts()).isEqualTo(expected);
    assertThat(shop.get(Aggregations.composite(level.termsSource())).buckets())
        .hasSize(2)
        .allSatisfy(b -> assertThat(b.count()).isEqualTo(expected.get(b.key().get(level))));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks Painless")
  void scriptedMetric(Engine engine) {
    var units =
        PRODUCT.scriptedMetric(
            Script.of("state.total = 0L"),
            Script.of("state.total += doc['stock'].value * params.factor").param("factor", 2),
            Script.of("state.total"),
            Script.of("long all = 0; for (s in states) { all += s } return ['units': all]"));
    assertThat(Catalogue.on(engine).get(units))
        .isEqualTo(
            RawJson.of("{\"units\":" + 2 * PRODUCTS.stream().mapToInt(Product::stock).sum() + "}"));
  }

  @EngineTest
  void rawAggregationsOptionsAndMeta(Engine engine) {
    var shop = Catalogue.on(engine);
    var raw =
        PRODUCT
            .rawAggregation("{\"max\": {\"field\": \"views\"}}")
            .meta(Map.of("unit", "\"views\""));
    assertThat(shop.get(raw))
        .isEqualTo(RawJson.of("{\"meta\":{\"unit\":\"\\\"views\\\"\"},\"value\":119.0}"));

    var tagged = PRODUCT.price.max().meta(RawJson.of("{\"value\": 1, \"buckets\": []}"));
    var byBrand =
        PRODUCT
            .brand
            .terms()
            .option("size", 1)
            .option("execution_hint", "map")
            .meta(Map.of("key", "k"))
            .with(tagged);
    assertThat(shop.get(byBrand).buckets())
        .singleElement()
        .satisfies(
            b ->
                assertThat(b.get(tagged))
                    .isEqualTo(
                        Catalogue.where(p -> p.brand() == b.key())
                            .mapToDouble(Product::price)
                            .max()));
  }
}
