package dev.searchwright.aggregation;

import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.value.CalendarInterval.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.fixtures.documents.SpecimenAggs;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import shop.ProductAggs;

/** XAggs gives the descriptors' values, in the descriptors' types. */
class GeneratedAggsTest {
  /** The second call compiles only if the generated method has the descriptor's type. */
  private static <A> Function<A, DynamicTest> same(A fromDescriptor) {
    return generated ->
        DynamicTest.dynamicTest(
            fromDescriptor.toString(), () -> assertThat(generated).isEqualTo(fromDescriptor));
  }

  @TestFactory
  Stream<DynamicTest> anyValues() {
    return Stream.of(
        same(PRODUCT.brand.terms()).apply(ProductAggs.terms().brand()),
        same(PRODUCT.name.keyword.cardinality()).apply(ProductAggs.cardinality().nameKeyword()),
        same(PRODUCT.reviews.author.valueCount()).apply(ProductAggs.valueCount().reviewsAuthor()),
        same(PRODUCT.active.whereMissing()).apply(ProductAggs.whereMissing().active()),
        same(PRODUCT.stock.rareTerms()).apply(ProductAggs.rareTerms().stock()),
        same(PRODUCT.tags.rareTerms()).apply(ProductAggs.rareTerms().tags()),
        same(PRODUCT.brand.significantTerms()).apply(ProductAggs.significantTerms().brand()),
        same(PRODUCT.name.significantText()).apply(ProductAggs.significantText().name()),
        same(PRODUCT.reviews.nested()).apply(ProductAggs.nested().reviews()),
        same(PRODUCT.reviews.replies.reverseNested())
            .apply(ProductAggs.reverseNested().reviewsReplies()));
  }

  @TestFactory
  Stream<DynamicTest> numbers() {
    return Stream.of(
        same(PRODUCT.reviews.stars.avg()).apply(ProductAggs.avg().reviewsStars()),
        same(PRODUCT.price.sum()).apply(ProductAggs.sum().price()),
        same(PRODUCT.stock.min()).apply(ProductAggs.min().stock()),
        same(PRODUCT.stock.max()).apply(ProductAggs.max().stock()),
        same(PRODUCT.price.medianAbsoluteDeviation())
            .apply(ProductAggs.medianAbsoluteDeviation().price()),
        same(PRODUCT.price.weightedAvg(PRODUCT.stock))
            .apply(ProductAggs.weightedAvg().price(PRODUCT.stock)),
        same(PRODUCT.seller.rating.stats()).apply(ProductAggs.stats().sellerRating()),
        same(PRODUCT.price.extendedStats()).apply(ProductAggs.extendedStats().price()),
        same(PRODUCT.price.percentiles(50, 95)).apply(ProductAggs.percentiles(50, 95).price()),
        same(PRODUCT.price.percentileRanks(7)).apply(ProductAggs.percentileRanks(7).price()),
        same(PRODUCT.views.histogram(5)).apply(ProductAggs.histogram(5).views()),
        same(PRODUCT.price.range(List.of(Range.lt(5))))
            .apply(ProductAggs.range(List.of(Range.lt(5))).price()));
  }

  @TestFactory
  Stream<DynamicTest> overloads() {
    var points = List.of(50, 95);
    var past = Range.lt(DateMath.now());
    var future = Range.gte(DateMath.now());
    ZoneId zone = ZoneId.of("Asia/Tokyo");
    GeoPoint origin = new GeoPoint(1, 2);
    var near = Range.lt(Distance.ofMeters(5));
    var far = Range.gte(Distance.ofMeters(5));
    return Stream.of(
        same(PRODUCT.price.percentiles()).apply(ProductAggs.percentiles().price()),
        same(PRODUCT.price.percentiles(points)).apply(ProductAggs.percentiles(points).price()),
        same(PRODUCT.price.percentileRanks(points))
            .apply(ProductAggs.percentileRanks(points).price()),
        same(PRODUCT.price.range(Range.lt(5), Range.gte(5)))
            .apply(ProductAggs.range(Range.lt(5), Range.gte(5)).price()),
        same(PRODUCT.added.dateMathRange(past, future))
            .apply(ProductAggs.dateMathRange(past, future).added()),
        same(PRODUCT.added.dateMathRange(List.of(past), zone, "yyyy"))
            .apply(ProductAggs.dateMathRange(List.of(past), zone, "yyyy").added()),
        same(PRODUCT.store.geoDistance(origin, near, far))
            .apply(ProductAggs.geoDistance(origin, near, far).store()));
  }

  @TestFactory
  Stream<DynamicTest> dates() {
    Duration hour = Duration.ofHours(1);
    var early = List.of(Range.lt(Instant.EPOCH));
    var past = List.of(Range.lt(DateMath.now()));
    ZoneId zone = ZoneId.of("Asia/Tokyo");
    return Stream.of(
        same(PRODUCT.added.min()).apply(ProductAggs.min().added()),
        same(PRODUCT.checked.max()).apply(ProductAggs.max().checked()),
        same(PRODUCT.added.dateHistogram(DAY)).apply(ProductAggs.dateHistogram(DAY).added()),
        same(PRODUCT.checked.dateHistogram(hour)).apply(ProductAggs.dateHistogram(hour).checked()),
        same(PRODUCT.added.autoDateHistogram(5)).apply(ProductAggs.autoDateHistogram(5).added()),
        same(PRODUCT.added.dateRange(early)).apply(ProductAggs.dateRange().added(early)),
        same(PRODUCT.added.dateMathRange(past)).apply(ProductAggs.dateMathRange(past).added()),
        same(PRODUCT.added.dateMathRange(past, zone))
            .apply(ProductAggs.dateMathRange(past, zone).added()));
  }

  @TestFactory
  Stream<DynamicTest> pointsAndAddresses() {
    GeoPoint origin = new GeoPoint(1, 2);
    var near = List.of(Range.lt(Distance.ofMeters(5)));
    var low = List.of(Range.lt(InetAddress.getLoopbackAddress()));
    var subnets = List.of("10.0.0.0/8");
    return Stream.of(
        same(PRODUCT.store.geoBounds()).apply(ProductAggs.geoBounds().store()),
        same(PRODUCT.store.geoCentroid()).apply(ProductAggs.geoCentroid().store()),
        same(PRODUCT.store.geohashGrid(3)).apply(ProductAggs.geohashGrid(3).store()),
        same(PRODUCT.store.geotileGrid(3)).apply(ProductAggs.geotileGrid(3).store()),
        same(PRODUCT.store.geoDistance(origin, near))
            .apply(ProductAggs.geoDistance(origin, near).store()),
        same(SPECIMEN.address.ipRange(low)).apply(SpecimenAggs.ipRange().address(low)),
        same(SPECIMEN.address.ipSubnets(subnets)).apply(SpecimenAggs.ipSubnets(subnets).address()));
  }
}
