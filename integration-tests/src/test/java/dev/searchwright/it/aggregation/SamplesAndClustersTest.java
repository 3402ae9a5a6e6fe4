package dev.searchwright.it.aggregation;

import static dev.searchwright.it.aggregation.VisitFields.VISIT;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_2;
import static dev.searchwright.it.engine.EngineKind.OPENSEARCH_3;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.VariableWidthBucket;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.CollectMode;
import dev.searchwright.value.ExecutionHint;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Diversified samples, histograms of variable width, subnets, and the hints of terms. */
class SamplesAndClustersTest {
  @EngineTest
  void aSampleHasTheBestFewOfEachValue(Engine engine) {
    var best = VISIT.topHits().size(10);
    var sample =
        Visit.on(engine)
            .get(VISIT.note.match("slow"), VISIT.user.diversifiedSampler(100, 1).with(best));
    assertThat(sample.count()).isEqualTo(3);
    assertThat(sample.get(best).documents())
        .extracting(Visit::id)
        .containsExactlyInAnyOrder("2", "4", "5");

    assertThat(Visit.on(engine).get(VISIT.status.diversifiedSampler(100, 2)).count()).isEqualTo(3);
    assertThat(Visit.on(engine).get(VISIT.user.diversifiedSampler(2, 5)).count()).isEqualTo(2);
  }

  @EngineTest
  void documentsWithoutAValueDoNotCrowdOutThoseWithZero(Engine engine) {
    assertThat(Visit.on(engine).get(VISIT.retries.diversifiedSampler(100, 1)).count()).isEqualTo(2);
  }

  @EngineTest
  void anIndexThatLacksTheFieldHasOnlyDocumentsWithoutAValue(Engine engine) {
    String other = engine.newIndexName("bare");
    engine.call("PUT", other + "/_doc/1?refresh", "{}");
    var both = Visit.on(engine).and(other);
    assertThat(both.get(VISIT.retries.diversifiedSampler(100, 1)).count()).isEqualTo(3);
    assertThat(both.get(VISIT.user.diversifiedSampler(100, 1)).count()).isEqualTo(4);
  }

  @EngineTest
  void clustersHaveBoundsAndMeans(Engine engine) {
    assertThat(Visit.on(engine).get(VISIT.millis.variableWidthHistogram(2)))
        .containsExactly(
            new VariableWidthBucket(10, 12, 14, 3), new VariableWidthBucket(900, 950, 1000, 2));
    assertThat(Visit.on(engine).get(VISIT.millis.variableWidthHistogram(1000))).hasSize(5);
    assertThat(Visit.on(engine).get(VISIT.status.eq(500), VISIT.millis.variableWidthHistogram(1)))
        .isEmpty();
  }

  @EngineTest
  @NotOn(
      value = {OPENSEARCH_2, OPENSEARCH_3},
      because = "OpenSearch has no ip_prefix")
  void anIpv6AddressIsNotCountedInAnIpv4Subnet(Engine engine) {
    var visits = Visit.on(engine);
    // The last 32 bits of the IPv6 address spell 10.1.2.3.
    var subnets = visits.get(VISIT.client.ipPrefix(16)).counts();
    assertThat(subnets)
        .containsExactly(
            entry("10.1.0.0/16", 3L), entry("10.3.0.0/16", 1L), entry("2001:db8::a01:0/112", 1L));
    subnets.forEach(
        (subnet, count) ->
            assertThat(visits.get(VISIT.client.ipSubnets(List.of(subnet))).counts().get(subnet))
                .isEqualTo(count));
    assertThat(visits.get(VISIT.client.ipv6Prefix(32)).counts())
        .containsExactly(entry("::/32", 4L), entry("2001:db8::/32", 1L));
    assertThat(visits.get(VISIT.client.ipPrefix(0).missing("1.2.3.4").minDocCount(2)).counts())
        .containsExactly(entry("0.0.0.0/0", 5L));
    assertThat(visits.get(VISIT.proxies.ipPrefix(8)).counts())
        .containsExactly(entry("10.0.0.0/8", 1L), entry("11.0.0.0/8", 2L));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "It has ip_prefix")
  void openSearchIsNotAskedForPrefixes(Engine engine) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Visit.on(engine).get(VISIT.user.terms().with(VISIT.client.ipPrefix(8))))
        .withMessageContainingAll("needs Elasticsearch", "ipSubnets");
  }

  @EngineTest
  void hintsAreSentAndChangeNoResult(Engine engine) {
    var total = VISIT.millis.sum();
    for (ExecutionHint hint : ExecutionHint.values()) {
      for (CollectMode mode : CollectMode.values()) {
        var users = VISIT.user.terms().with(total).executionHint(hint).collectMode(mode);
        assertThat(users.toString())
            .containsIgnoringCase("\"execution_hint\":\"" + hint)
            .containsIgnoringCase("\"collect_mode\":\"" + mode);
        assertThat(Visit.on(engine).get(users).buckets())
            .extracting(bucket -> bucket.key() + "=" + bucket.get(total))
            .containsExactly("ann=36.0", "bob=900.0");
      }
    }
  }

  @Test
  void whatTheEnginesRefuseOrMiscountIsRefused() {
    var clusters = PRODUCT.price.variableWidthHistogram(3);
    refused(() -> PRODUCT.tags.diversifiedSampler(10, 1), "several values");
    refused(() -> VISIT.sizes.variableWidthHistogram(3), "once for each");
    refused(
        () -> PRODUCT.brand.terms().with(Aggregations.filter(PRODUCT.price.gt(1)).with(clusters)),
        "only at the top");
    refused(() -> PRODUCT.sampler(5).with(clusters), "only at the top");
    refused(() -> PRODUCT.price.variableWidthHistogram(1001), "number of buckets");
    refused(
        () ->
            VISIT
                .search()
                .aggregate(
                    VISIT.client.ipPrefix(8).with(VISIT.user.terms().sumBucket(VISIT.docCount())))
                .toJson(Dialect.ELASTICSEARCH),
        "runs no pipeline");
    refused(() -> VISIT.client.ipPrefix(33), "IPv4 prefix");
  }

  private static void refused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
