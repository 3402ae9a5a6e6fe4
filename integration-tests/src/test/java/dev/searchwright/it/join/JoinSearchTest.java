package dev.searchwright.it.join;

import static dev.searchwright.it.join.BidFields.BID;
import static dev.searchwright.it.join.ClerkFields.CLERK;
import static dev.searchwright.it.join.OfferFields.OFFER;
import static dev.searchwright.it.join.ShopFields.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.client.SearchClient;
import dev.searchwright.field.Computed;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Script;

@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class JoinSearchTest {
  @Pivot(source = Offer.class, index = "offers-by-tag")
  record OffersByTag(@GroupBy("tag") String tag, @Aggregate(Metric.COUNT) long offers) {}

  @EngineTest
  void theDoorsLeadBothWays(Engine engine) {
    Market market = Market.shared(engine);
    var lamps = SHOP.hasChild(OFFER, OFFER.name.match("lamp"));

    assertThat(market.joined()).containsExactly(6, 15, 6, 15);
    assertThat(market.ids(market.shops(), lamps.minChildren(2).maxChildren(3)))
        .containsOnly("3", "4");
    assertThat(market.ids(market.shops(), lamps.negate())).containsOnly("1");
    assertThat(market.ids(market.offers(), OFFER.parentId(3L))).containsOnly("o31", "o32");
    assertThat(market.ids(market.bids(), BID.parentId("o31"))).containsOnly("bo31");
    assertThat(market.ids(market.offers(), OFFER.hasParent(SHOP.tag.eq("small"))))
        .containsOnly("o21", "o31", "o32");
    assertThat(SHOP.hasChild(OFFER, Queries.absent()).isAbsent()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lamps.maxChildren(1).minChildren(2))
        .withMessageContaining("has_child: minChildren");
  }

  @EngineTest
  void joinsScoreAsNestedPathsDo(Engine engine) {
    Market market = Market.shared(engine);
    Search<Shop> fourth = market.shops().search().where(SHOP.id.eq(4));
    var exact = SHOP.hasChild(OFFER, OFFER.tag.eq("new"));

    assertThat(score(market, market.shops().search().minScore(0.5))).isEqualTo(1);
    assertThat(score(market, fourth.where(exact))).isZero();
    assertThat(score(market, fourth.where(exact.boost(2)))).isEqualTo(2);
    assertThat(score(market, fourth.where(exact.scoreMode(NestedClause.ScoreMode.SUM))))
        .isEqualTo(3);
    assertThat(score(market, fourth.where(exact.scoreMode(NestedClause.ScoreMode.NONE)))).isZero();
    assertThat(score(market, fourth.where(SHOP.hasChild(OFFER, OFFER.matchAll().boost(7)))))
        .isEqualTo(7);
    assertThat(
            score(market, market.clerks().search().where(CLERK.hasParent(SHOP.id.eq(4).boost(5)))))
        .isEqualTo(5);
  }

  private static double score(Market market, Search<?> search) {
    return market.client().search(search).hits().get(0).score().orElseThrow();
  }

  @EngineTest
  void innerHitsHaveTheOtherClass(Engine engine) {
    Market market = Market.shared(engine);
    var parts = OFFER.parts.innerHits(part -> part.colour.eq("blue"));
    var bids = OFFER.hasChild(BID, BID.matchAll()).innerHits().select(BID.amount);
    var offers =
        SHOP.hasChild(OFFER, OFFER.name.match("rare").and(parts).and(bids))
            .innerHits()
            .highlight(OFFER.name.highlight());

    InnerHit<Offer, Offer> offer =
        market
            .client()
            .search(market.shops().search().where(offers))
            .hits()
            .get(0)
            .innerHits(offers)
            .hits()
            .get(0);

    assertThat(offer.id()).isEqualTo("o65");
    assertThat(offer.element()).isEqualTo(Market.offer(6, 5));
    assertThat(offer.highlights(OFFER.name)).containsExactly("<em>rare</em> lamp");
    assertThat(offer.innerHits(parts).hits())
        .map(InnerHit::element)
        .containsExactly(new Offer.Part("blue"));
    assertThat(offer.innerHits(bids).hits().get(0).row().get(BID.amount)).contains(5);

    var shop = CLERK.hasParent(SHOP.id.eq(2)).innerHits();
    Hit<Clerk> clerk = market.client().search(market.clerks().search().where(shop)).hits().get(0);
    assertThat(clerk.document()).isEqualTo(new Clerk("c2", 2, new Clerk.Address("High St")));
    assertThat(clerk.innerHits(shop).hits()).map(InnerHit::element).containsExactly(Market.shop(2));
  }

  @EngineTest
  void noWayOfAskingReachesAnotherClass(Engine engine) {
    Market market = Market.shared(engine);
    SearchClient client = market.client();
    Search<Shop> shops = market.shops().search();
    Search<Offer> offers = market.offers().search();

    assertThat(client.count(shops.where(SHOP.name.match("lamp")))).isEqualTo(6);
    assertThat(client.count(shops.where(SHOP.tag.ne("small")))).isEqualTo(3);
    assertThat(client.count(shops.where(SHOP.ids("o21")))).isZero();
    assertThat(client.multiSearch(shops, offers).get(offers).total().value()).isEqualTo(15);
    assertThat(client.stream(offers.size(4))).hasSize(15).contains(Market.offer(6, 5));
    assertThat(client.stream(shops, Aggregations.composite(SHOP.tag.termsSource()))).hasSize(2);
    Cursor next = client.search(shops.size(4).after(Cursor.START)).nextCursor().orElseThrow();
    assertThat(client.search(shops.size(4).after(next)).ids()).containsExactly("5", "6");
    assertThat(client.search(shops.collapse(Collapse.by(SHOP.tag).group(9))).hits())
        .map(hit -> hit.group().hits().size())
        .containsExactly(3, 3);
    assertThat(
            new PivotRunner(client)
                .rows(JoinSearchTestOffersByTagPivot.PIVOT.from(market.offers())))
        .containsExactly(new OffersByTag("new", 15));

    var sign = SHOP.sign.complete("Lam").size(20);
    assertThat(client.search(shops.suggest(sign)).get(sign).options())
        .map(option -> option.document())
        .hasSize(6)
        .contains(Market.shop(2));
  }

  @EngineTest
  void namesAndCompositesStayOnTheirSide(Engine engine) {
    Market market = Market.shared(engine);
    var offers =
        SHOP.hasChild(OFFER, OFFER.name.match("lamp").named("offer")).named("door").innerHits();
    Hit<Shop> shop =
        market
            .client()
            .search(market.shops().search().where(offers, SHOP.name.match("lamp").named("shop")))
            .hits()
            .get(0);

    assertThat(shop.matchedQueries()).containsOnly("door", "shop");
    assertThat(shop.innerHits(offers).hits().get(0).matchedQueries()).containsOnly("offer");

    var children = SHOP.children(OFFER);
    var byTag = Aggregations.composite(SHOP.tag.termsSource()).with(children).size(1);
    assertThat(market.client().stream(market.shops().search(), byTag))
        .map(bucket -> bucket.get(children).count())
        .containsExactly(12L, 3L);

    var colours = OFFER.parts.colour.terms();
    var shops = OFFER.parent();
    var back = OFFER.parts.reverseNested().with(shops);
    var parts = OFFER.parts.nested().with(colours.with(back));
    assertThat(
            market
                .client()
                .search(market.offers().search().aggregate(parts))
                .get(parts)
                .get(colours.with(back))
                .buckets())
        .map(bucket -> bucket.get(back).get(shops).count())
        .containsExactly(5L, 5L);
  }

  @EngineTest
  void computedFieldsWorkBehindTheDoors(Engine engine) {
    Market market = Market.shared(engine);
    var twice = Computed.ofLong(BID, "twice", Script.of("emit(2 * doc['amount'].value)"));
    var sum = twice.sum();
    var bids = OFFER.children(BID).with(sum);
    var high = OFFER.hasChild(BID, twice.gte(10)).innerHits().sort(twice.desc());

    SearchResult<Offer> result =
        market.client().search(market.offers().search().where(high).aggregate(bids));

    assertThat(result.total().value()).isEqualTo(15);
    assertThat(result.hits().get(0).innerHits(high).hits()).hasSize(1);
    assertThat(result.get(bids).get(sum)).isEqualTo(150);
    assertThat(market.ids(market.bids(), twice.gte(10))).hasSize(15);

    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                market
                    .client()
                    .search(market.bids().search().aggregate(twice.terms().minDocCount(0))));
  }

  @EngineTest
  void allFieldsAreThoseOfTheClass(Engine engine) {
    Market market = Market.shared(engine);

    assertThat(market.ids(market.shops(), Queries.multiMatch("shop", SHOP.allFields()))).isEmpty();
    assertThat(market.ids(market.shops(), Queries.multiMatch("small", SHOP.allFields())))
        .hasSize(3);
    assertThat(market.ids(market.shops(), Queries.simpleQueryString("Leeds", SHOP.allFields())))
        .hasSize(6);
    assertThat(
            market.ids(market.offers(), Queries.multiMatchPhrase("rare lamp", OFFER.allFields())))
        .containsOnly("o65");
    assertThat(
            market.ids(
                market.offers(), Queries.multiMatchPhrasePrefix("rare la", OFFER.allFields())))
        .containsOnly("o65");
  }

  @EngineTest
  void aggregationsOfTheWholeIndexKeepToTheClass(Engine engine) {
    Market market = Market.shared(engine);
    var tags = SHOP.tag.terms();
    var all = SHOP.global().with(tags);
    var unusual = SHOP.tag.significantTerms().minDocCount(1);
    var amongLarge = unusual.backgroundFilter(SHOP.tag.ne("small"));
    var words = OFFER.name.significantText();
    var prices = OFFER.topHits().select(OFFER.price);
    var offers = SHOP.children(OFFER).with(words, prices);
    var towns = SHOP.address.town.terms().minDocCount(0);

    SearchResult<Shop> result =
        market
            .client()
            .search(
                market
                    .shops()
                    .search()
                    .where(SHOP.id.eq(6))
                    .aggregate(all, unusual, amongLarge, offers, towns));

    assertThat(result.get(all).count()).isEqualTo(6);
    assertThat(result.get(all).get(tags).counts()).containsOnlyKeys("small", "large");
    assertThat(result.get(unusual).backgroundCount()).isEqualTo(6);
    assertThat(result.get(amongLarge).backgroundCount()).isEqualTo(3);
    assertThat(result.get(offers).get(words).backgroundCount()).isEqualTo(15);
    assertThat(result.get(offers).get(prices).rows().get(0).get(OFFER.price))
        .contains(Market.PRICE);
    assertThat(result.get(towns).counts()).containsOnlyKeys("Leeds");
  }
}
