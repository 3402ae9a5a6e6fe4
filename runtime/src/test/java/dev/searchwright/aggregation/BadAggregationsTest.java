package dev.searchwright.aggregation;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.LedgerFields.LEDGER;
import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.value.CalendarInterval.HOUR;
import static dev.searchwright.value.CalendarInterval.MONTH;
import static dev.searchwright.value.CalendarInterval.WEEK;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Refusal;
import dev.searchwright.fixtures.documents.Specimen;
import dev.searchwright.query.Query;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.math.BigInteger;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shop.Product;

/** What an engine would refuse or misread is refused before any request. */
class BadAggregationsTest {
  private static final MetricAggregation<Product, Double> SUM = PRODUCT.price.sum();
  private static final Script SCRIPT = Script.of("params.a");

  static Stream<Refusal> notAttached() {
    return Stream.of(
        refused("is not attached", () -> PRODUCT.brand.terms().orderBy(SUM.desc())),
        refused("is not attached", () -> PRODUCT.brand.terms().with(SUM).avgBucket(SUM.missing(0))),
        refused(
            "is not attached", () -> PRODUCT.reviews.nested().measure(PRODUCT.reviews.stars.avg())),
        refused("was not asked for", () -> PRODUCT.price.percentiles(50).at(95)),
        refused(
            "not a plain part",
            () -> Aggregations.multiTerms(PRODUCT.brand, PRODUCT.tags).missing(PRODUCT.stock, 0)));
  }

  static Stream<Refusal> seriesWithoutEveryBucket() {
    var months = PRODUCT.added.dateHistogram(MONTH);
    return Stream.of(
        refused("minDocCount", () -> months.minDocCount(1).with(SUM.derivative())),
        refused("minDocCount", () -> months.with(SUM.derivative()).minDocCount(1)),
        refused(
            "not a histogram",
            () ->
                PRODUCT
                    .brand
                    .terms()
                    .with(Aggregations.bucketScript(SCRIPT, Map.of("a", SUM.derivative())))));
  }

  static Stream<Refusal> keysThatTheTypeCannotName() {
    return Stream.of(
        refused("day: a LocalDate cannot name", () -> SPECIMEN.day.dateHistogram(HOUR)),
        refused(
            "the time zone",
            () -> SPECIMEN.day.dateHistogram(MONTH).timeZone(ZoneId.of("Europe/Berlin"))),
        refused("the offset", () -> SPECIMEN.day.dateHistogram(MONTH).offset(Duration.ofHours(6))),
        refused("the interval 36h", () -> SPECIMEN.day.dateHistogramSource(Duration.ofHours(36))));
  }

  static Stream<Refusal> bucketSorts() {
    BucketSort<Product> byKey = Aggregations.bucketSort(BucketOrder.keyDesc());
    String unordered = "has keys that bucketSort cannot compare";
    return Stream.of(
        refused(
            unordered, () -> Aggregations.multiTerms(PRODUCT.brand, PRODUCT.active).with(byKey)),
        refused(
            unordered,
            () -> Aggregations.filters(Map.of("dear", PRODUCT.price.gte(5))).with(byKey)),
        refused(unordered, () -> PRODUCT.price.range(List.of(Range.lt(5))).with(byKey)),
        refused(unordered, () -> PRODUCT.store.geohashGrid(2).with(byKey)),
        refused(
            "does nothing",
            () -> PRODUCT.tags.terms().with(Aggregations.<Product>bucketSort().from(0))));
  }

  static Stream<Refusal> engineLimits() {
    var pairs = Aggregations.multiTerms(PRODUCT.reviews.author, PRODUCT.reviews.stars);
    return Stream.of(
        refused("Range.halfOpen", () -> PRODUCT.price.range(List.of(Range.between(1, 2)))),
        refused("Range.halfOpen", () -> PRODUCT.price.range(List.of(Range.gt(1)))),
        refused("needs a range", () -> PRODUCT.added.dateRange(List.of())),
        refused("above 0", () -> PRODUCT.price.histogram(0)),
        refused("start after", () -> PRODUCT.price.histogram(1).extendedBounds(2, 1)),
        refused(
            "both hard and extended bounds",
            () -> PRODUCT.price.histogram(1).extendedBounds(0, 9).hardBounds(1, 9)),
        refused(
            "cannot compare",
            () ->
                SPECIMEN
                    .address
                    .terms()
                    .with(Aggregations.bucketSort(BucketOrder.<Specimen>keyDesc()))),
        refused(
            "needs scores",
            () -> PRODUCT.reviews.nested().with(pairs.with(PRODUCT.reviews.topHits()))),
        refused("from 0 to 100", () -> PRODUCT.price.percentiles(50, 101)),
        refused("size", () -> PRODUCT.brand.terms().size(0)),
        refused("needs a value", () -> PRODUCT.stock.terms().include(List.of())),
        refused("by a pattern", () -> PRODUCT.stock.terms().includeRegexp("1.*")),
        refused(
            "cannot mix", () -> PRODUCT.tags.terms().includeRegexp("a.*").exclude(List.of("ab"))),
        refused("2^53", () -> PRODUCT.views.terms().missing(9_007_199_254_740_993L)),
        refused("unsigned_long", () -> LEDGER.counter.terms().include(List.of(BigInteger.ONE))),
        refused("is nested", PRODUCT.reviews.body::significantText),
        refused("from 1 to 12", () -> PRODUCT.store.geohashGrid(13)),
        refused("not a subnet", () -> SPECIMEN.address.ipSubnets(List.of("10.0.0.0/33"))),
        refused("WEEK", () -> PRODUCT.added.autoDateHistogram(5).minimumInterval(WEEK)),
        refused("pattern", () -> PRODUCT.added.dateHistogram(MONTH).format("bad")),
        refused("different sources", () -> Aggregations.multiTerms(PRODUCT.brand, PRODUCT.brand)),
        refused("must not be empty", () -> Aggregations.filters(Map.<String, Query<Product>>of())),
        refused(
            "belongs to a condition",
            () -> Aggregations.filters(Map.of("a", PRODUCT.price.lt(1))).otherBucket("a")),
        refused("one type", () -> PRODUCT.rawAggregation("{\"name\":{},\"avg\":{}}")),
        refused("well-formed", () -> PRODUCT.rawAggregation("{\"avg\":")),
        refused("takes no options", () -> Aggregations.filter(PRODUCT.price.lt(1)).option("a", 1)),
        refused("JSON object", () -> SUM.meta(RawJson.of("1"))));
  }

  @ParameterizedTest
  @MethodSource({
    "notAttached",
    "seriesWithoutEveryBucket",
    "keysThatTheTypeCannotName",
    "bucketSorts",
    "engineLimits"
  })
  void isRefused(Refusal refusal) {
    refusal.check();
  }
}
