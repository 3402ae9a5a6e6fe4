package dev.searchwright.it.join;

import static dev.searchwright.it.join.BidFields.BID;
import static dev.searchwright.it.join.ClerkFields.CLERK;
import static dev.searchwright.it.join.OfferFields.OFFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkWriter;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.util.List;

@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class JoinWritesTest {
  private static final WriteOptions SHOP_2 = WriteOptions.defaults().routing("2");

  @EngineTest
  void writesFindTheFamilysShard(Engine engine) {
    Market market = Market.load(engine);
    SearchClient client = market.client();
    Update<Offer> sold = Update.of(OFFER).set(OFFER.tag, "sold");

    client.index(market.offers(), Market.offer(1, 1));
    client.index(market.clerks(), new Clerk(null, 1, new Clerk.Address("Low St")));
    client.index(market.bids(), new Bid("late", "o11", 1, 9));
    client.update(market.offers(), "o12", sold.upsert(Market.offer(1, 2)));
    client.update(market.offers(), "o21", sold, SHOP_2);
    try (BulkWriter<Offer> writer = client.writer(market.offers(), Duration.ofSeconds(1))) {
      writer.add(BulkOperation.index(Market.offer(2, 2)));
      writer.add(BulkOperation.update("o31", sold.upsert(Market.offer(3, 1))));
    }
    client.refresh(market.shops());

    assertThat(market.joined()).containsExactly(6, 18, 7, 16);
    assertThat(market.ids(market.offers(), OFFER.tag.eq("sold"))).containsOnly("o21", "o31");
    assertThat(client.get(market.offers(), "o11", "1")).contains(Market.offer(1, 1));
    assertThat(client.multiGet(market.offers(), List.of("o22", "c2", "2"), "2"))
        .containsOnlyKeys("o22");

    assertThat(
            client.updateByQuery(
                market.offers(), OFFER.tag.ne("sold"), Script.of("ctx._source.tag = 'old'")))
        .isEqualTo(16);
    assertThat(client.deleteByQuery(market.bids(), BID.hasParent(OFFER.parentId(6L)))).isEqualTo(5);
    assertThat(client.deleteByQuery(market.clerks(), Queries.matchAll())).isEqualTo(7);
    client.refresh(market.shops());
    assertThat(market.joined()).containsExactly(0, 18, 0, 11);
  }

  @EngineTest
  void anIdOfAnotherClassIsLeftAlone(Engine engine) {
    Market market = Market.shared(engine);
    SearchClient client = market.client();
    Clerk usurper = new Clerk("o21", 2, new Clerk.Address("Low St"));
    Update<Clerk> move = Update.of(CLERK).set(CLERK.address.street, "Low St");

    assertThat(client.get(market.clerks(), "o21", "2")).isEmpty();
    assertThat(client.exists(market.clerks(), "o21", "2")).isFalse();
    assertThat(client.exists(market.offers(), "o21", "2")).isTrue();
    assertThat(client.delete(market.clerks(), "o21", SHOP_2)).isFalse();
    assertThatThrownBy(() -> client.index(market.clerks(), usurper))
        .hasMessageContaining("stored as \"offer\" has that id");
    assertThatThrownBy(() -> client.update(market.clerks(), "o21", move, SHOP_2))
        .hasMessageContaining("has that id");
    for (BulkOperation<Clerk> operation :
        List.of(
            BulkOperation.index(usurper),
            BulkOperation.update("o21", move, SHOP_2),
            BulkOperation.<Clerk>delete("o21", SHOP_2))) {
      assertThatThrownBy(() -> client.bulkWrite(market.clerks(), List.of(operation)))
          .isInstanceOf(BulkException.class)
          .hasMessageContaining("has that id");
    }

    assertThat(client.get(market.offers(), "o21", "2")).contains(Market.offer(2, 1));
  }

  @EngineTest
  void whatWouldMissTheFamilysShardIsRefused(Engine engine) {
    Market market = Market.shared(engine);
    SearchClient client = market.client();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.get(market.offers(), "o21"))
        .withMessageContaining("Pass the id of its Shop as the routing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.delete(market.bids(), "bo21"))
        .withMessageContaining("Pass its shopId");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.multiGet(market.offers(), List.of("o21")));
    assertThatIllegalArgumentException().isThrownBy(() -> client.exists(market.offers(), "o21"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.update(market.offers(), "o21", Update.of(OFFER).clear(OFFER.tag)));
    assertThatThrownBy(
            () -> client.bulkWrite(market.offers(), List.of(BulkOperation.delete("o21"))))
        .hasMessageContaining("as the routing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.index(market.offers(), Market.offer(3, 1), SHOP_2))
        .withMessageContaining("would part the document from its family");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.index(market.shops(), Market.shop(3), SHOP_2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.index(market.bids(), new Bid("x", "", 2, 1)))
        .withMessageContaining("offerId must not be null or empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.index(market.bids(), new Bid("o21", "o21", 2, 1)))
        .withMessageContaining("has the id of its parent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.rollOver(market.shops()))
        .withMessageContaining("another index than their parents");
  }
}
