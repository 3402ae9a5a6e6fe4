package dev.searchwright.it.ranking;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.ranking.PageFields.PAGE;
import static dev.searchwright.it.ranking.ShopFields.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.RankFeature;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.SubFieldType;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@NotOn(value = ELASTICSEARCH, because = "its test build lacks mapper-extras")
class RankFeatureTest {
  private static final List<Page> PAGES =
      List.of(
          new Page("a", "cycling news", 8f, 2, Map.of("sports", 4f, "news", 1f)),
          new Page("b", "cycling tips", 24f, 8, Map.of("sports", 12f, "u.s.", 2f)),
          new Page("c", "cycling maps", null, null, null));

  @Document(index = "shops", name = "Shop", autoMapped = true)
  record Shop(
      @Id @Keyword String id,
      @RankFeature @SubField(name = "value", type = SubFieldType.DOUBLE) double sales,
      @JsonUnwrapped(prefix = "x_") Extra extra,
      @Nested List<Extra> branches,
      Extra head) {}

  record Extra(@RankFeatures(positiveScoreImpact = false) Map<String, Integer> delays) {}

  @Document(index = "pages", name = "Inverted")
  record Inverted(@Id String url, @RankFeature(positiveScoreImpact = false) Float popularity) {}

  @Document(index = "pages", name = "Verbatim")
  record Verbatim(
      @Id String url,
      @Mapping(parameters = "{'type': 'rank_feature'}") Double popularity,
      @Mapping(parameters = "{'type': 'rank_features'}") Map<String, Object> topics) {}

  private record Fixture(Index<Page> index) {}

  private static Index<Page> pages(Engine engine) {
    return engine.once(Fixture.class, () -> new Fixture(engine.load(PAGE, PAGES))).index;
  }

  private static <D> void assertScores(
      Engine engine, Index<D> index, Query<D> query, Map<String, Double> expected) {
    List<Hit<D>> hits = engine.client().search(index.search().where(query)).hits();
    assertThat(hits).map(Hit::id).containsExactlyInAnyOrderElementsOf(expected.keySet());
    hits.forEach(
        hit ->
            assertThat(hit.score().orElseThrow())
                .as("%s in %s", hit.id(), query)
                .isCloseTo(expected.get(hit.id()), within(1e-5)));
  }

  @EngineTest
  void eachFunctionScoresByItsFormula(Engine engine) {
    Index<Page> pages = pages(engine);
    assertScores(engine, pages, PAGE.popularity.linear(), Map.of("a", 8.0, "b", 24.0));
    assertScores(engine, pages, PAGE.popularity.saturation(8).boost(2), Map.of("a", 1.0, "b", 1.5));
    assertScores(engine, pages, PAGE.popularity.sigmoid(8, 2), Map.of("a", 0.5, "b", 0.9));
    assertScores(
        engine, pages, PAGE.popularity.log(2), Map.of("a", Math.log(10), "b", Math.log(26)));
    assertScores(
        engine, pages, PAGE.topics.key("sports").saturation(4), Map.of("a", 0.5, "b", 0.75));
    assertScores(engine, pages, PAGE.topics.key("news").saturation(), Map.of("a", 0.5));
    assertScores(engine, pages, PAGE.topics.key("unseen").linear(), Map.of());
  }

  @EngineTest
  void anInverseSignalScoresAHalfAtItsPivot(Engine engine) {
    Index<Page> pages = pages(engine);
    assertScores(engine, pages, PAGE.loadMillis.saturation(2), Map.of("a", 0.5, "b", 0.2));
    assertScores(engine, pages, PAGE.loadMillis.sigmoid(8, 2), Map.of("a", 16 / 17.0, "b", 0.5));
    assertScores(engine, pages, PAGE.loadMillis.linear(), Map.of("a", 0.5, "b", 0.125));
  }

  @EngineTest
  void presenceOnlyFilters(Engine engine) {
    Index<Page> pages = pages(engine);
    assertScores(engine, pages, PAGE.popularity.missing(), Map.of("c", 0.0));
    assertScores(engine, pages, PAGE.topics.key("news").exists(), Map.of("a", 0.0));
    assertScores(engine, pages, PAGE.topics.key("news").missing(), Map.of("b", 0.0, "c", 0.0));
  }

  @EngineTest
  void theManualsSearchKeepsPagesWithoutASignal(Engine engine) {
    Query<Page> query =
        PAGE.bool()
            .must(PAGE.title.match("cycling"))
            .should(PAGE.popularity.saturation(8))
            .should(PAGE.topics.key("sports").log(1).boost(0.5))
            .minimumShouldMatch(0);

    Manual.assertShows("ranking.md", "Ranking signals", query.toString());
    assertThat(engine.client().search(pages(engine).search().where(query)).documents())
        .containsExactly(PAGES.get(1), PAGES.get(0), PAGES.get(2));
  }

  @EngineTest
  void signalsAreSelectedAndFetched(Engine engine) {
    Hit<Page> hit =
        engine
            .client()
            .search(
                pages(engine)
                    .search()
                    .where(PAGE.url.eq("b"))
                    .select(PAGE.topics, PAGE.loadMillis)
                    .fields(PAGE.popularity))
            .hits()
            .get(0);

    assertThat(hit.row().getAll(PAGE.topics)).containsExactly(PAGES.get(1).topics());
    assertThat(hit.row().getAll(PAGE.loadMillis)).containsExactly(8);
    assertThat(hit.values(PAGE.popularity)).containsExactly(24f);
  }

  @EngineTest
  void signalsWorkInObjectsAndBesideASubField(Engine engine) {
    Extra none = new Extra(null);
    Shop shop =
        new Shop(
            "s",
            3,
            none,
            List.of(new Extra(Map.of("post", 4)), new Extra(Map.of("post", 2)), none),
            none);
    Index<Shop> shops = engine.load(SHOP, List.of(shop));
    SearchClient client = engine.client();

    assertScores(
        engine,
        shops,
        SHOP.branches.any(b -> b.delays.key("post").linear()).scoreMode(NestedClause.ScoreMode.SUM),
        Map.of("s", 0.75));
    assertThat(client.verify(shops)).isEmpty();
    client.update(shops, "s", Update.of(SHOP).set(SHOP.sales, 5.0));
    client.refresh(shops);
    assertScores(engine, shops, SHOP.sales.linear().and(SHOP.sales.value.gt(4)), Map.of("s", 5.0));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                client.index(
                    shops, new Shop("t", 1, new Extra(Map.of("post", 0)), List.of(), none)))
        .withMessageContainingAll("x_delays", "\"post\" must be above 0");
  }

  @EngineTest
  void aValueThatTheEngineWouldRefuseIsNotSent(Engine engine) {
    for (float bad : new float[] {0, -1, Float.NaN, Float.POSITIVE_INFINITY, Float.MIN_VALUE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> engine.client().index(pages(engine), new Page("x", "", bad, null, null)))
          .withMessageContainingAll("popularity", "must be above 0", "use null");
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  engine
                      .client()
                      .index(pages(engine), new Page("x", "", null, null, Map.of("k", bad))))
          .withMessageContainingAll("topics", "leave the key out");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Update.of(PAGE).set(PAGE.popularity, bad))
          .withMessageContaining("popularity");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PAGE.popularity.saturation(bad))
          .withMessageContaining("the pivot");
    }
  }

  @Test
  void whatTheEnginesCannotAnswerIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PAGE.loadMillis.log(2))
        .withMessageContaining("Use saturation()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PAGE.popularity.log(0.5))
        .withMessageContaining("at least 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PAGE.popularity.sigmoid(1, 0))
        .withMessageContaining("the exponent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PAGE.topics.key("u.s."))
        .withMessageContaining("has a dot");
    assertThatIllegalArgumentException()
        .isThrownBy(SHOP.head::exists)
        .withMessageContaining("holds rank features");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Update.of(PAGE).clear(PAGE.topics))
        .withMessageContaining("index the whole document");
  }

  @EngineTest
  void anIndexIsVerifiedUpdatedAndMigrated(Engine engine) {
    SearchClient client = engine.client();
    Index<Verbatim> old =
        engine.load(VerbatimFields.VERBATIM, List.of(new Verbatim("a", 4.0, Map.of("k", 2))));
    Index<Page> pages = PAGE.index(old.indexName());
    Index<Inverted> inverted = InvertedFields.INVERTED.index(old.indexName());

    assertThat(client.verify(pages))
        .map(Mismatch::path)
        .containsExactlyInAnyOrder("loadMillis", "title");
    client.updateMapping(pages);
    assertThat(client.verify(pages)).isEmpty();
    assertScores(
        engine,
        pages,
        PAGE.popularity.linear().and(PAGE.topics.key("k").linear()),
        Map.of("a", 6.0));

    assertThat(client.verify(inverted))
        .map(Mismatch::expected)
        .containsExactly("positive_score_impact false");
    assertThatThrownBy(() -> client.updateMapping(inverted)).hasMessageContaining("Call migrate");
    client.migrate(inverted);
    assertScores(engine, inverted, InvertedFields.INVERTED.popularity.linear(), Map.of("a", 0.25));
  }
}
