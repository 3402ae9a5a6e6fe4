package dev.searchwright.it.aggregation;

import static dev.searchwright.it.aggregation.LedgerFields.LEDGER;
import static dev.searchwright.it.aggregation.SpecimenFields.SPECIMEN;
import static dev.searchwright.value.CalendarInterval.HOUR;
import static dev.searchwright.value.CalendarInterval.MONTH;
import static dev.searchwright.value.CalendarInterval.WEEK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.MetricAggregation;
import dev.searchwright.query.Query;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shop.Product;

/** Names, equality, and what is refused before any request. */
class RulesTest {
  private static final MetricAggregation<Product, Double> SUM = PRODUCT.price.sum();
  private static final Script SCRIPT = Script.of("params.a");

  private static void refused(String message, ThrowingCallable mistake) {
    assertThatIllegalArgumentException().isThrownBy(mistake).withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "key",
        "doc_count",
        "buckets",
        "meta",
        "_count",
        "a.b",
        "a>b",
        "a[0]",
        "a#b",
        " a",
        ""
      })
  void aNameThatWouldBreakAReplyOrAPath(String name) {
    refused("name", () -> SUM.named(name));
  }

  @Test
  void aNameUsedTwiceUnderOneParent() {
    refused(
        "used twice",
        () -> PRODUCT.search().aggregate(SUM.named("x"), PRODUCT.price.avg().named("x")));
    refused(
        "used twice",
        () -> PRODUCT.brand.terms().with(SUM.named("x")).with(PRODUCT.price.avg().named("x")));
    refused(
        "used twice",
        () ->
            Aggregations.composite(
                PRODUCT.brand.termsSource().named("x"), PRODUCT.tags.termsSource().named("x")));
  }

  @Test
  void derivedNamesGiveWayAndPathsFollow() {
    var other = SUM.missing(1);
    var terms =
        PRODUCT
            .brand
            .terms()
            .with(SUM, other)
            .orderBy(other.desc())
            .with(PRODUCT.price.max().named("sum_price"));
    assertThat(terms)
        .hasToString(
            """
        {"terms":{"field":"brand","order":[{"sum_price_3":"desc"}]},"aggs":{\
        "sum_price_2":{"sum":{"field":"price"}},\
        "sum_price_3":{"sum":{"field":"price","missing":1.0}},\
        "sum_price":{"max":{"field":"price"}}}}\
        """);
  }

  @Test
  void equalByValue() {
    assertThat(PRODUCT.brand.terms().size(3).minDocCount(2).with(SUM, SUM).orderBy(SUM.asc()))
        .isEqualTo(
            PRODUCT
                .brand
                .terms()
                .with(PRODUCT.price.sum())
                .orderBy(SUM.asc())
                .minDocCount(2)
                .size(3));
    assertThat(SUM).isNotEqualTo(SUM.named("x"));
    assertThat(SUM.asc()).isEqualTo(PRODUCT.price.sum().asc()).isNotEqualTo(SUM.desc());
    // These pairs have the same JSON, but not the same result.
    assertThat(SUM.derivative()).isNotEqualTo(SUM.missing(1).derivative());
    assertThat(PRODUCT.brand.terms().with(Aggregations.filters(Map.of(1, PRODUCT.price.lt(1)))))
        .isNotEqualTo(
            PRODUCT.brand.terms().with(Aggregations.filters(Map.of(1L, PRODUCT.price.lt(1)))));
  }

  @Test
  void referringToWhatWasNotAttached() {
    refused("is not attached", () -> PRODUCT.brand.terms().orderBy(SUM.desc()));
    refused("is not attached", () -> PRODUCT.brand.terms().with(SUM).avgBucket(SUM.missing(0)));
    refused("is not attached", () -> PRODUCT.reviews.nested().measure(PRODUCT.reviews.stars.avg()));
    refused("was not asked for", () -> PRODUCT.price.percentiles(50).at(95));
    refused(
        "not a plain part",
        () -> Aggregations.multiTerms(PRODUCT.brand, PRODUCT.tags).missing(PRODUCT.stock, 0));

    var byBrand = PRODUCT.brand.terms();
    String reply =
        """
        {"hits":{"hits":[]},"aggregations":{"sterms#terms_brand":{"doc_count_error_upper_bound":-1,
          "buckets":[{"key":"ACME","doc_count":1}]}}}
        """;
    var result =
        PRODUCT
            .search()
            .aggregate(byBrand, SUM)
            .read(new ByteArrayInputStream(reply.getBytes(UTF_8)));
    assertThat(result.get(byBrand).errorBound()).isEmpty();
    refused("was not attached", () -> result.get(byBrand.size(1)));
    refused("was not attached", () -> result.get(byBrand).buckets().get(0).get(SUM));
    assertThatThrownBy(() -> result.get(SUM))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("no result named");
  }

  @Test
  void aSeriesPipelineNeedsEveryBucketOfAHistogram() {
    var months = PRODUCT.added.dateHistogram(MONTH);
    refused("minDocCount", () -> months.minDocCount(1).with(SUM.derivative()));
    refused("minDocCount", () -> months.with(SUM.derivative()).minDocCount(1));
    refused(
        "not a histogram",
        () ->
            PRODUCT
                .brand
                .terms()
                .with(Aggregations.bucketScript(SCRIPT, Map.of("a", SUM.derivative()))));
  }

  @Test
  void keysThatThePropertysTypeCannotName() {
    refused("day: a LocalDate cannot name", () -> SPECIMEN.day.dateHistogram(HOUR));
    refused(
        "the time zone",
        () -> SPECIMEN.day.dateHistogram(MONTH).timeZone(ZoneId.of("Europe/Berlin")));
    refused("the offset", () -> SPECIMEN.day.dateHistogram(MONTH).offset(Duration.ofHours(6)));
    refused("the interval 36h", () -> SPECIMEN.day.dateHistogramSource(Duration.ofHours(36)));
  }

  @Test
  void whatAnEngineWouldRefuseOrMisread() {
    refused("Range.halfOpen", () -> PRODUCT.price.range(List.of(Range.between(1, 2))));
    refused("Range.halfOpen", () -> PRODUCT.price.range(List.of(Range.gt(1))));
    refused("needs a range", () -> PRODUCT.added.dateRange(List.of()));
    refused("above 0", () -> PRODUCT.price.histogram(0));
    refused("start after", () -> PRODUCT.price.histogram(1).extendedBounds(2, 1));
    refused(
        "both hard and extended bounds",
        () -> PRODUCT.price.histogram(1).extendedBounds(0, 9).hardBounds(1, 9));
    refused(
        "cannot compare",
        () ->
            SPECIMEN
                .address
                .terms()
                .with(Aggregations.bucketSort(BucketOrder.<Specimen>keyDesc())));
    var pairs = Aggregations.multiTerms(PRODUCT.reviews.author, PRODUCT.reviews.stars);
    refused(
        "needs scores", () -> PRODUCT.reviews.nested().with(pairs.with(PRODUCT.reviews.topHits())));
    refused("from 0 to 100", () -> PRODUCT.price.percentiles(50, 101));
    refused("size", () -> PRODUCT.brand.terms().size(0));
    refused("needs a value", () -> PRODUCT.stock.terms().include(List.of()));
    refused("by a pattern", () -> PRODUCT.stock.terms().includeRegexp("1.*"));
    refused("cannot mix", () -> PRODUCT.tags.terms().includeRegexp("a.*").exclude(List.of("ab")));
    refused("2^53", () -> PRODUCT.views.terms().missing(9_007_199_254_740_993L));
    refused("unsigned_long", () -> LEDGER.counter.terms().include(List.of(BigInteger.ONE)));
    refused("is nested", PRODUCT.reviews.body::significantText);
    refused("from 1 to 12", () -> PRODUCT.store.geohashGrid(13));
    refused("not a subnet", () -> SPECIMEN.address.ipSubnets(List.of("10.0.0.0/33")));
    refused("WEEK", () -> PRODUCT.added.autoDateHistogram(5).minimumInterval(WEEK));
    refused("pattern", () -> PRODUCT.added.dateHistogram(MONTH).format("bad"));
    refused("different sources", () -> Aggregations.multiTerms(PRODUCT.brand, PRODUCT.brand));
    refused("must not be empty", () -> Aggregations.filters(Map.<String, Query<Product>>of()));
    refused(
        "belongs to a condition",
        () -> Aggregations.filters(Map.of("a", PRODUCT.price.lt(1))).otherBucket("a"));
    refused("one type", () -> PRODUCT.rawAggregation("{\"name\":{},\"avg\":{}}"));
    refused("well-formed", () -> PRODUCT.rawAggregation("{\"avg\":"));
    refused("takes no options", () -> Aggregations.filter(PRODUCT.price.lt(1)).option("a", 1));
    refused("JSON object", () -> SUM.meta(RawJson.of("1")));
  }
}
