package dev.searchwright.it.join;

import static dev.searchwright.it.join.BidFields.BID;
import static dev.searchwright.it.join.ClerkFields.CLERK;
import static dev.searchwright.it.join.OfferFields.OFFER;
import static dev.searchwright.it.join.ShopFields.SHOP;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Six shops on three shards. Shop n has n - 1 offers, each with one bid, and one clerk. */
record Market(
    SearchClient client,
    Index<Shop> shops,
    Index<Offer> offers,
    Index<Clerk> clerks,
    Index<Bid> bids) {
  static final BigDecimal PRICE = new BigDecimal("0.12345678901234567890123");

  static Market shared(Engine engine) {
    return engine.once(Market.class, () -> load(engine));
  }

  static Market at(Engine engine, String index) {
    return new Market(
        engine.client(),
        SHOP.index(index),
        OFFER.index(index),
        CLERK.index(index),
        BID.index(index));
  }

  static Market load(Engine engine) {
    Market market = at(engine, engine.newIndexName("market"));
    market.client.migrate(market.bids);
    return market.fill();
  }

  Market fill() {
    List<Offer> all = new ArrayList<>();
    for (int shop = 1; shop <= 6; shop++) {
      for (int i = 1; i < shop; i++) {
        all.add(offer(shop, i));
      }
    }
    client.bulk(shops, IntStream.rangeClosed(1, 6).mapToObj(Market::shop));
    client.bulk(
        clerks,
        IntStream.rangeClosed(1, 6)
            .mapToObj(n -> new Clerk("c" + n, n, new Clerk.Address("High St"))));
    client.bulk(offers, all);
    client.bulk(
        bids, all.stream().map(offer -> new Bid("b" + offer.id(), offer.id(), offer.shopId(), 5)));
    client.refresh(shops);
    return this;
  }

  static Shop shop(int n) {
    return new Shop(
        n, "lamp store", n <= 3 ? "small" : "large", "Lamps " + n, new Shop.Address("Leeds"));
  }

  static Offer offer(int shop, int n) {
    return new Offer(
        "o" + shop + n,
        shop,
        n == 5 ? "rare lamp" : "desk lamp",
        "new",
        PRICE,
        List.of(new Offer.Part("red"), new Offer.Part("blue")));
  }

  <D> List<String> ids(Index<D> index, Query<D> condition) {
    return client.search(index.search().where(condition).size(50)).ids();
  }

  /** The shops, offers, clerks and bids that the joins can reach. */
  List<Integer> joined() {
    return List.of(
        ids(shops, SHOP.hasChild(CLERK, CLERK.matchAll())).size(),
        ids(offers, OFFER.hasParent(SHOP.matchAll())).size(),
        ids(clerks, CLERK.hasParent(SHOP.matchAll())).size(),
        ids(bids, BID.hasParent(OFFER.hasParent(SHOP.matchAll()))).size());
  }
}
