package dev.searchwright.it.join;

import static dev.searchwright.it.join.OfferFields.OFFER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.ConflictException;
import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.stream.IntStream;

/** A child that is written under a new parent is never stored twice. */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the join module")
class MovedChildTest {
  /** Of the market's three shards, shops 2 and 3 are on one, and shop 1 is on another. */
  private static final int OLD = 2;

  private static final int NEAR = 3;
  private static final int FAR = 1;
  private static final WriteOptions AT_OLD = WriteOptions.defaults().routing("2");
  private static final String TWICE = "already stored with the routing \"2\"";

  private static Offer offer(String id, int shop) {
    return new Offer(id, shop, "lamp", "new", Market.PRICE, List.of());
  }

  private static List<Offer> many(int shop) {
    return IntStream.range(0, 250).mapToObj(n -> offer("m" + n, shop)).toList();
  }

  /** An index that is refreshed only when it is told to. */
  private static Index<Offer> offers(Engine engine) {
    Index<Offer> offers = OFFER.index(engine.newIndexName("market"));
    engine.client().createIndex(offers);
    engine.call("PUT", offers.indexName() + "/_settings", "{\"refresh_interval\":-1}");
    return offers;
  }

  private static void assertEachWriteIsRefused(SearchClient client, Index<Offer> offers) {
    Offer moved = offer("o", FAR);
    Update<Offer> upsert = Update.of(OFFER).set(OFFER.tag, "sold").upsert(moved);
    WriteOptions create = WriteOptions.defaults().createOnly();

    assertThatThrownBy(() -> client.index(offers, moved)).hasMessageContaining(TWICE);
    assertThatThrownBy(() -> client.update(offers, "o", upsert)).hasMessageContaining(TWICE);
    assertThatThrownBy(() -> client.index(offers, moved, create))
        .isInstanceOf(ConflictException.class);
    for (BulkOperation<Offer> write :
        List.of(
            BulkOperation.index(moved),
            BulkOperation.index(moved, create),
            BulkOperation.update("o", upsert))) {
      assertThatThrownBy(() -> client.bulkWrite(offers, List.of(write)))
          .hasMessageContaining(TWICE);
    }
  }

  @EngineTest
  void aSecondCopyIsRefused(Engine engine) {
    SearchClient client = engine.client();
    Index<Offer> offers = offers(engine);
    client.index(offers, offer("o", OLD));
    assertEachWriteIsRefused(client, offers);
    assertThatThrownBy(() -> client.bulk(offers, List.of(offer("p", OLD), offer("p", FAR))))
        .hasMessageContaining(TWICE);
    client.bulk(offers, many(OLD));
    Index<Clerk> clerks = ClerkFields.CLERK.index(offers.indexName());
    Clerk.Address address = new Clerk.Address("Low St");
    String chosen = client.index(clerks, new Clerk(null, OLD, address)).id();
    assertThatThrownBy(() -> client.index(clerks, new Clerk(chosen, FAR, address)))
        .hasMessageContaining(TWICE);

    client.refresh(offers);
    try (SearchClient other = SearchClient.connect(engine.uri())) {
      assertEachWriteIsRefused(other, offers);
      assertThatThrownBy(() -> other.bulk(offers, many(FAR))).isInstanceOf(BulkException.class);
    }

    client.refresh(offers);
    assertThat(client.count(offers.search())).isEqualTo(252);
    assertThat(client.count(offers.search().where(OFFER.parentId(2L)))).isEqualTo(252);
  }

  @EngineTest
  void aChildMovesOnceItIsDeletedOrWithinItsShard(Engine engine) {
    SearchClient client = engine.client();
    Index<Offer> offers = offers(engine);
    client.bulk(offers, List.of(offer("a", OLD), offer("b", OLD), offer("c", OLD)));
    client.refresh(offers);

    client.delete(offers, "a", AT_OLD);
    client.index(offers, offer("a", FAR));
    client.bulkWrite(
        offers, List.of(BulkOperation.delete("b", AT_OLD), BulkOperation.index(offer("b", FAR))));
    client.index(offers, offer("c", NEAR));

    client.refresh(offers);
    assertThat(client.search(offers.search()).documents())
        .containsExactlyInAnyOrder(offer("a", FAR), offer("b", FAR), offer("c", NEAR));
  }
}
