package dev.searchwright.aggregation;

import static dev.searchwright.Refusal.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Refusal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shop.Product;

/** The names and the equality of aggregations. */
class AggregationValuesTest {
  private static final MetricAggregation<Product, Double> SUM = PRODUCT.price.sum();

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
  void aNameThatWouldBreakAReplyOrAPathIsRefused(String name) {
    refused("name", () -> SUM.named(name)).check();
  }

  static Stream<Refusal> namesUsedTwice() {
    return Stream.of(
        refused(
            "used twice",
            () -> PRODUCT.search().aggregate(SUM.named("x"), PRODUCT.price.avg().named("x"))),
        refused(
            "used twice",
            () -> PRODUCT.brand.terms().with(SUM.named("x")).with(PRODUCT.price.avg().named("x"))),
        refused(
            "used twice",
            () ->
                Aggregations.composite(
                    PRODUCT.brand.termsSource().named("x"),
                    PRODUCT.tags.termsSource().named("x"))));
  }

  @ParameterizedTest
  @MethodSource("namesUsedTwice")
  void aNameUsedTwiceUnderOneParentIsRefused(Refusal refusal) {
    refusal.check();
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
}
