package dev.searchwright.aggregation;

import static dev.searchwright.Refusal.refused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.SearchException;
import dev.searchwright.search.SearchResult;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shop.Product;

/** Replies that lack something, and results that were not asked for. */
class AggregationReplyTest {
  private static final MetricAggregation<Product, Double> SUM = PRODUCT.price.sum();
  private static final TermsAggregation<Product, Product.Brand> BRANDS = PRODUCT.brand.terms();
  private static final String BRANDS_ALONE =
      "'sterms#terms_brand':{'doc_count_error_upper_bound':-1,'buckets':[{'key':'ACME','doc_count':1}]}";

  private static SearchResult<Product> read(String results) {
    String reply = "{'hits':{'hits':[]},'aggregations':{" + results + "}}";
    return PRODUCT
        .search()
        .aggregate(BRANDS, SUM, PRODUCT.global().named("all"))
        .read(new ByteArrayInputStream(reply.replace('\'', '"').getBytes(UTF_8)));
  }

  @Test
  void anUnknownErrorBoundIsEmpty() {
    assertThat(read(BRANDS_ALONE).get(BRANDS).errorBound()).isEmpty();
  }

  @Test
  void theMembersOfBucketsMayComeInAnyOrder() {
    var mean = PRODUCT.price.avg();
    var brands = BRANDS.with(SUM, mean);
    Random random = new Random(3);
    StringJoiner buckets =
        new StringJoiner(",", "{'hits':{},'aggregations':{'terms_brand':{'buckets':[", "]}}}");
    for (int i = 0; i < 200; i++) {
      String type = random.nextBoolean() ? "" : "typed#";
      List<String> members =
          Arrays.asList(
              "'key':'ACME'",
              "'doc_count' : " + i,
              "'doc_count_error_upper_bound':0",
              "'sum_price_2':{'value':-1}",
              "'" + type + "sum_price':{'value':" + 2 * i + "}",
              "'" + type + "avg_price':{'value_as_string':'x','value':" + 3 * i + "}");
      Collections.shuffle(members, random);
      buckets.add("{" + String.join(",", members) + "}");
    }
    byte[] reply = buckets.toString().replace('\'', '"').getBytes(UTF_8);

    var read = PRODUCT.search().aggregate(brands).read(new ByteArrayInputStream(reply)).get(brands);

    assertThat(read.buckets()).hasSize(200);
    for (int i = 0; i < 200; i++) {
      var bucket = read.buckets().get(i);
      assertThat(bucket.count()).isEqualTo(i);
      assertThat(bucket.get(SUM)).isEqualTo(2.0 * i);
      assertThat(bucket.get(mean)).hasValue(3.0 * i);
    }
  }

  @Test
  void aChangedCopyIsNoKey() {
    refused("was not attached", () -> read(BRANDS_ALONE).get(BRANDS.size(1))).check();
  }

  @Test
  void aSiblingIsNoChild() {
    refused("was not attached", () -> read(BRANDS_ALONE).get(BRANDS).buckets().get(0).get(SUM))
        .check();
  }

  @Test
  void aMissingResultIsNamed() {
    SearchResult<Product> result = read(BRANDS_ALONE);
    assertThatThrownBy(() -> result.get(SUM))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("no result named");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'terms_brand':{'buckets':[{'key':'ACME'}]}", "'all':{}"})
  void aBucketMustHaveACount(String result) {
    assertThatThrownBy(() -> read(result))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("lacks \"doc_count\"");
  }
}
