package dev.searchwright.it.aggregation;

import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.it.aggregation.KeysTest.FIRST;
import static dev.searchwright.it.aggregation.KeysTest.SECOND;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.ExtendedStats;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.Range;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import shop.Product;

/** No value is empty, never 0. */
class NoValuesTest {
  /** An index with one document and none of the fields. */
  private static String unmapped(Engine engine) {
    String name = engine.newIndexName("aggs");
    engine.call("POST", name + "/_doc?refresh=true", "{\"other\":1}");
    return name;
  }

  @EngineTest
  void anIndexWithoutDocuments(Engine engine) {
    checkEmpty(Indexed.of(engine, PRODUCT, List.of()));
  }

  @EngineTest
  void anIndexThatLacksTheFields(Engine engine) {
    checkEmpty(new Indexed<>(Catalogue.on(engine).client(), PRODUCT.index(unmapped(engine))));
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "it fails with a null pointer of its own")
  void significantTextInAnIndexThatLacksTheField(Engine engine) {
    var other = new Indexed<>(Catalogue.on(engine).client(), PRODUCT.index(unmapped(engine)));
    assertThat(other.get(PRODUCT.description.significantText()).buckets()).isEmpty();
  }

  private static void checkEmpty(Indexed<Product> shop) {
    assertThat(shop.get(PRODUCT.price.avg())).isEmpty();
    assertThat(shop.get(PRODUCT.price.min())).isEmpty();
    assertThat(shop.get(PRODUCT.price.max())).isEmpty();
    assertThat(shop.get(PRODUCT.price.medianAbsoluteDeviation())).isEmpty();
    assertThat(shop.get(PRODUCT.price.weightedAvg(PRODUCT.stock))).isEmpty();
    assertThat(shop.get(PRODUCT.price.percentiles(50)).at(50)).isEmpty();
    assertThat(shop.get(PRODUCT.price.percentileRanks(50)).at(50)).isEmpty();
    assertThat(shop.get(PRODUCT.checked.min())).isEmpty();
    assertThat(shop.get(PRODUCT.store.geoBounds())).isEmpty();
    assertThat(shop.get(PRODUCT.store.geoCentroid())).isEmpty();
    assertThat(shop.get(PRODUCT.price.sum())).isZero();
    assertThat(shop.get(PRODUCT.brand.cardinality())).isZero();
    ExtendedStats stats = shop.get(PRODUCT.price.extendedStats());
    assertThat(tuple(stats.count(), stats.sum(), stats.sumOfSquares()))
        .isEqualTo(tuple(0L, 0.0, 0.0));
    assertThat(List.of(stats.min(), stats.max(), stats.avg(), stats.variance(), stats.upperBound()))
        .containsOnly(OptionalDouble.empty());

    assertThat(shop.get(PRODUCT.brand.terms()).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.checked.terms()).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.tags.rareTerms()).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.tags.significantTerms()).buckets()).isEmpty();

    assertThat(shop.get(PRODUCT.price.histogram(5)).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.checked.dateHistogram(CalendarInterval.DAY)).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.store.geohashGrid(2)).buckets()).isEmpty();
    assertThat(shop.get(PRODUCT.price.range(List.of(Range.lt(5)))).counts().values())
        .containsExactly(0L);
    assertThat(
            shop.get(PRODUCT.added.dateRange(List.of(Range.lt(Instant.EPOCH)))).counts().values())
        .containsExactly(0L);
    assertThat(
            shop.get(
                    Aggregations.composite(
                        PRODUCT.brand.termsSource(),
                        PRODUCT.added.dateHistogramSource(CalendarInterval.DAY)))
                .buckets())
        .isEmpty();
    var stars = PRODUCT.reviews.stars.avg();
    assertThat(shop.get(PRODUCT.reviews.nested().with(stars)).get(stars)).isEmpty();
  }

  @EngineTest
  void aMissingValueHasOneTypeWhetherOrNotAnIndexMapsTheField(Engine engine) {
    var both = KeysTest.specimens(engine).and(unmapped(engine));
    assertThat(both.get(SPECIMEN.serial.terms().missing(5L)).counts())
        .containsEntry(5L, 2L)
        .hasSize(3);
    assertThat(both.get(SPECIMEN.weight.terms().missing(FIRST.weight())).counts())
        .containsExactly(entry(FIRST.weight(), 3L), entry(SECOND.weight(), 1L));
    assertThat(both.get(SPECIMEN.alive.terms().missing(true)).counts())
        .containsExactly(entry(true, 3L), entry(false, 1L));
    assertThat(both.get(SPECIMEN.local.terms().missing(FIRST.local())).counts())
        .containsEntry(FIRST.local(), 3L);
    assertThat(both.get(SPECIMEN.address.terms().missing(FIRST.address())).counts())
        .containsEntry(FIRST.address(), 3L);
    assertThat(both.get(SPECIMEN.day.min().missing(LocalDate.EPOCH))).hasValue(LocalDate.EPOCH);
    assertThat(both.get(SPECIMEN.serial.cardinality().missing(5L))).isEqualTo(3);
  }

  @EngineTest
  void oneValueHasNoSamplingFigures(Engine engine) {
    ExtendedStats stats =
        Catalogue.on(engine).get(PRODUCT.views.eq(7), PRODUCT.views.extendedStats());
    assertThat(stats.avg()).hasValue(7);
    assertThat(stats.variance()).hasValue(0);
    assertThat(
            List.of(
                stats.samplingVariance(),
                stats.samplingStdDeviation(),
                stats.samplingLowerBound(),
                stats.samplingUpperBound()))
        .containsOnly(OptionalDouble.empty());
  }
}
