package dev.searchwright.it.percolation;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.percolation.NoticeFields.NOTICE;
import static dev.searchwright.it.percolation.RuleFields.RULE;
import static dev.searchwright.it.percolation.WatchFields.WATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.ProductFields.PRODUCT;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.searchwright.Dialect;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.FieldAlias;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.annotation.RankFeature;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.SparseVector;
import dev.searchwright.annotation.Text;
import dev.searchwright.annotation.Wildcard;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Index;
import dev.searchwright.value.DateMath;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import shop.Product;

/**
 * The index of stored queries has what their class needs, and a query that needs more is refused.
 */
@NotOn(value = ELASTICSEARCH, because = "its test build lacks the percolator")
class TargetMappingTest {
  @Document(index = "notices", name = "Notice", settings = "percolation/notice.json")
  @FieldAlias(name = "heading", path = "title")
  record Notice(
      @Id String id,
      @Text(analyzer = "folded") String title,
      @Mapping(index = false) String code,
      @Wildcard String file,
      @Ip String sender,
      @DateTime(nanos = true) Instant at,
      @RankFeature Float weight,
      @RankFeatures Map<String, Float> topics,
      @SparseVector Map<String, Float> tokens,
      @DenseVector(dimensions = 2) List<Float> vector,
      Map<String, String> labels,
      @Open @Mapping(copyTo = "title") Map<String, String> extras,
      @JsonAnyGetter @JsonAnySetter Map<String, Object> others) {}

  /** It shares id with Notice. */
  @Document(index = "watches", name = "Watch")
  record Watch(@Id String id, Criteria criteria, @Percolator Query<Product> products) {}

  record Criteria(@Percolator Optional<Query<Notice>> notices) {}

  @Document(index = "watches", name = "OtherDefault", settings = "percolation/other-default.json")
  record OtherDefault(@Percolator Query<Notice> query) {}

  @Document(index = "lines", name = "Line")
  record Line(@Text(analyzer = "whitespace") String text) {}

  @Document(index = "lines", name = "NewLine")
  record NewLine(@Text(analyzer = "whitespace", searchAnalyzer = "simple") String text) {}

  @Document(index = "rules", name = "Rule")
  record Rule(@Percolator Query<Line> query) {}

  @Document(index = "rules", name = "NewRule")
  record NewRule(@Percolator Query<NewLine> query) {}

  private static Watch watch(String id, Query<Notice> query) {
    return new Watch(id, new Criteria(Optional.of(query)), null);
  }

  @EngineTest
  void theIndexHasTheFieldsAndAnalyzersOfEachClass(Engine engine) {
    SearchClient client = engine.client();
    Index<Watch> watches =
        engine.load(
            WATCH,
            List.of(
                watch("folded", NOTICE.title.match("CAFE")),
                watch("alias", NOTICE.heading.match("café")),
                watch("copied", NOTICE.title.match("urgent")),
                watch("shared", NOTICE.id.eq("n1").and(NOTICE.code.eq("x"))),
                watch("label", NOTICE.labels.key("k").eq("v")),
                watch("weighed", NOTICE.weight.saturation()),
                watch("n1", NOTICE.title.match("tea")),
                new Watch("product", new Criteria(Optional.empty()), PRODUCT.price.gt(1))));
    Notice notice =
        new Notice(
            "n1",
            "Café",
            "x",
            "",
            null,
            null,
            2f,
            Map.of("a", 1f),
            Map.of("a", 1f),
            List.of(1f, 2f),
            Map.of("k", "v"),
            Map.of("note", "urgent"),
            Map.of("more", 1));

    assertThat(
            client.search(watches.search().where(WATCH.criteria.notices.percolate(notice))).hits())
        .map(Hit::id)
        .containsExactlyInAnyOrder("folded", "alias", "copied", "shared", "label", "weighed");
    assertThat(client.verify(watches)).isEmpty();
    assertThat(WATCH.mappingJson(Dialect.OPENSEARCH)).doesNotContain("number_of_shards", "knn");
    assertThat(client.planMigration(watches).changes()).isEmpty();
  }

  @EngineTest
  void aNewSearchAnalyzerReachesTheQueriesThatAreStored(Engine engine) {
    SearchClient client = engine.client();
    Index<Rule> old = engine.load(RULE, List.of(new Rule(LineFields.LINE.text.match("Fox"))));
    Index<NewRule> rules = NewRuleFields.NEW_RULE.index(old.indexName());

    assertThatThrownBy(() -> client.updateMapping(rules)).hasMessageContaining("Call migrate");
    client.migrate(rules);

    assertThat(
            client.count(
                rules.search().where(NewRuleFields.NEW_RULE.query.percolate(new NewLine("fox")))))
        .isOne();
  }

  @Test
  void settingsThatWouldChangeTheOtherClassAreRefused() {
    assertThatIllegalStateException()
        .isThrownBy(() -> OtherDefaultFields.OTHER_DEFAULT.mappingJson(Dialect.OPENSEARCH))
        .withMessageContaining("index.analysis.analyzer.default otherwise");
  }

  @EngineTest
  void aQueryThatWouldMatchWronglyIsNotStored(Engine engine) {
    Index<Watch> watches = WATCH.index(engine.newIndexName("watches"));
    Query<Notice> any = NOTICE.title.match("a");
    Map<Query<Notice>, String> refused =
        Map.ofEntries(
            Map.entry(NOTICE.ids("1").negate(), "has no id"),
            Map.entry(NOTICE.vector.knn(new float[] {1, 2}, 1), "needs other documents"),
            Map.entry(NOTICE.vector.exists(), "a vector"),
            Map.entry(NOTICE.tokens.sparseVector(Map.of("a", 1)), "a vector"),
            Map.entry(NOTICE.topics.key("a").linear(), "rank features"),
            Map.entry(Queries.moreLikeThis("a", NOTICE.title), "needs other documents"),
            Map.entry(any.or(Queries.raw("{\"has_child\":{}}")), "needs other documents"),
            Map.entry(Queries.raw("{\"term\":{\"_index\":\"notices\"}}"), "_index"),
            Map.entry(NOTICE.id.inLookup("lists", "1", NOTICE.id), "a lookup"),
            Map.entry(NOTICE.extras.key("k").eq("v"), "an open map"),
            Map.entry(NOTICE.extras.exists(), "an open map"),
            Map.entry(Queries.multiMatch("a", NOTICE.extras.key("k")), "extras.k"),
            Map.entry(Queries.multiMatch("a", NOTICE.allFields()), "Name the fields"),
            Map.entry(NOTICE.code.in("x", "y"), "is not indexed"),
            Map.entry(NOTICE.sender.in("10.0.0.1", "10.0.0.2"), "holds addresses"),
            Map.entry(
                Queries.functionScore(any).add(ScoreFunction.weight(2, any.named("n"))),
                "Remove named()"),
            Map.entry(Queries.functionScore(any).minScore(1), "Remove minScore()"),
            Map.entry(NOTICE.at.lte(DateMath.now().roundedTo(ChronoUnit.DAYS)), "last nanoseconds"),
            Map.entry(NOTICE.file.eq(""), "the empty value"));

    refused.forEach(
        (query, reason) ->
            assertThatIllegalArgumentException()
                .as("%s", query)
                .isThrownBy(() -> engine.client().index(watches, watch("w", query)))
                .withMessageContainingAll("criteria.notices", reason));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                engine
                    .client()
                    .index(
                        watches,
                        new Watch("w", null, PRODUCT.reviews.innerHits(r -> r.stars.gt(1)))))
        .withMessageContaining("Use any()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Update.of(WATCH).set(WATCH.products, PRODUCT.price.gt(1)))
        .withMessageContaining("index the whole document");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Update.of(WATCH).clear(WATCH.products))
        .withMessageContaining("index the whole document");
  }
}
