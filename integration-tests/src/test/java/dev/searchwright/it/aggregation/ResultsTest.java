package dev.searchwright.it.aggregation;

import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.value.CalendarInterval.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.fixtures.documents.Specimen;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import shop.Product;

/** Finding, comparing and decoding results. */
class ResultsTest {
  @EngineTest
  void aKeyIsFoundHoweverItIsSpelt(Engine engine) {
    var specimens = KeysTest.specimens(engine);
    Specimen first = KeysTest.FIRST;
    var costs = specimens.get(SPECIMEN.cost.terms());
    assertThat(costs.bucket(new BigDecimal("9.9900")).map(KeyedBucket::key)).hasValue(first.cost());
    assertThat(costs.bucket(new BigDecimal("9.991"))).isEmpty();
    assertThat(specimens.get(SPECIMEN.precise.terms()).bucket(first.precise().plusNanos(1)))
        .isPresent();
    OffsetDateTime elsewhere = first.seen().withOffsetSameInstant(ZoneOffset.ofHours(-7));
    assertThat(specimens.get(SPECIMEN.seen.terms()).bucket(elsewhere)).isPresent();
    var days = specimens.get(SPECIMEN.zoned.dateHistogram(DAY).timeZone(ZoneId.of("Asia/Tokyo")));
    var day = days.buckets().get(0);
    assertThat(days.bucket(day.key().withZoneSameInstant(ZoneOffset.UTC))).hasValue(day);
  }

  @EngineTest
  void figuresAreEqualByValue(Engine engine) {
    var shop = Catalogue.on(engine);
    List<Aggregation<Product, ?>> kinds =
        List.of(
            PRODUCT.stock.stats(),
            PRODUCT.stock.extendedStats(),
            PRODUCT.stock.percentiles(0, 100));
    for (var figures : kinds) {
      Object result = shop.get(figures);
      Object again = shop.get(figures);
      Object fewer = shop.get(PRODUCT.stock.lt(4), figures);
      assertThat(result).isEqualTo(again).hasSameHashCodeAs(again).isNotEqualTo(fewer);
    }
  }

  @EngineTest
  void aCompositeOverNoIndexHasNoBuckets(Engine engine) {
    var none = PRODUCT.index(engine.newIndexName("none") + "*").search();
    var all = Aggregations.composite(PRODUCT.tags.termsSource());
    assertThat(Catalogue.on(engine).client().stream(none, all)).isEmpty();
  }

  @EngineTest
  void childrenAndSortsCanComeInCollections(Engine engine) {
    List<Aggregation<Product, ?>> metrics = List.of(PRODUCT.stock.sum(), PRODUCT.price.max());
    var sum = PRODUCT.stock.sum();
    var max = PRODUCT.price.max();
    assertThat(Catalogue.on(engine).get(PRODUCT.global().with(metrics)).get(sum))
        .isEqualTo(Catalogue.PRODUCTS.stream().mapToDouble(Product::stock).sum());
    assertThat(PRODUCT.tags.terms().with(metrics)).isEqualTo(PRODUCT.tags.terms().with(sum, max));
    assertThat(PRODUCT.sampler(5).with(metrics)).isEqualTo(PRODUCT.sampler(5).with(sum, max));
    var all = Aggregations.composite(PRODUCT.tags.termsSource());
    assertThat(all.with(metrics)).isEqualTo(all.with(sum, max));
    var series = PRODUCT.price.histogram(5);
    assertThat(series.with(metrics)).isEqualTo(series.with(sum, max));
    var mixed = List.of(sum, sum.derivative());
    assertThat(series.with(mixed)).isEqualTo(series.with(sum.derivative()));
    assertThat(PRODUCT.topHits().sort(List.of(PRODUCT.sku.asc())))
        .isEqualTo(PRODUCT.topHits().sort(PRODUCT.sku.asc()));
  }

  @EngineTest
  void dateMathIsRoundedInAZone(Engine engine) {
    ZoneId tokyo = ZoneId.of("Asia/Tokyo");
    for (int day = 1; day <= 5; day++) {
      Instant evening = LocalDate.of(2024, 3, day).atTime(20, 0).toInstant(ZoneOffset.UTC);
      Instant midnight = evening.atZone(tokyo).truncatedTo(ChronoUnit.DAYS).toInstant();
      var since = Range.gte(DateMath.at(evening).roundedTo(ChronoUnit.DAYS));
      assertThat(
              Catalogue.on(engine).get(PRODUCT.added.dateMathRange(List.of(since), tokyo)).counts())
          .containsEntry(since, Catalogue.count(product -> !product.added().isBefore(midnight)));
    }
  }

  @EngineTest
  void rareTermsUnderNestedTakeOnlySortedHits(Engine engine) {
    var rare = PRODUCT.reviews.stars.rareTerms().maxDocCount(100);
    var first = PRODUCT.reviews.topHits().size(1).sort(PRODUCT.reviews.author.asc());
    var reviews = Catalogue.on(engine).get(PRODUCT.reviews.nested().with(rare.with(first)));
    assertThat(reviews.get(rare.with(first)).buckets())
        .hasSize(5)
        .allSatisfy(
            stars ->
                assertThat(stars.get(first).documents().get(0).stars()).isEqualTo(stars.key()));
    for (var scoring : List.of(PRODUCT.reviews.topHits(), PRODUCT.reviews.sampler(5))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PRODUCT.reviews.nested().with(rare.with(scoring)))
          .withMessageContaining("needs scores");
    }
  }

  @EngineTest
  void aWeightIsOneNumberAndAValueMayBeMany(Engine engine) {
    var parcel = ParcelFields.PARCEL;
    var parcels = Indexed.of(engine, parcel, List.of(new Parcel(1, List.of(2, 4))));
    assertThat(parcels.get(parcel.weights.weightedAvg(parcel.price))).hasValue(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parcel.price.weightedAvg(parcel.weights))
        .withMessageStartingWith("weights can have several values");
  }
}
