package dev.searchwright.it.manual;

import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.util.List;
import shop.Product;
import shop.Product.Brand;
import shop.Product.Review;
import shop.Product.Seller;

/** Four products, with the skus a to d, which no test changes. */
record Store(SearchClient client, Index<Product> products) {
  static final List<Product> PRODUCTS =
      List.of(
          product("a", "Light laptop", Brand.ACME, 800, "sale", new GeoPoint(52.37, 4.9), 5),
          product("b", "Heavy laptop", Brand.GLOBEX, 400, "office", new GeoPoint(48.86, 2.35), 2),
          product("c", "Desk light", Brand.ACME, 30, "office", new GeoPoint(52.36, 4.88), 4),
          product("d", "Desk fan", Brand.INITECH, 50, "sale", new GeoPoint(35.68, 139.69), 1));

  static Store on(Engine engine) {
    return engine.once(
        Store.class, () -> new Store(engine.client(), engine.load(PRODUCT, PRODUCTS)));
  }

  /** The skus of the matches, in alphabetical order. */
  List<String> found(Query<Product> query) {
    return ranked(query).stream().sorted().toList();
  }

  /** The skus of the matches, best first. */
  List<String> ranked(Query<Product> query) {
    return client.search(products.search().where(query)).ids();
  }

  /** It was added in the month of 2026 whose number is that of its review's stars. */
  private static Product product(
      String sku, String name, Brand brand, double price, String tag, GeoPoint store, int stars) {
    return new Product(
        sku,
        name,
        "For the home",
        brand,
        price,
        stars * 10,
        (long) price,
        true,
        Instant.parse("2026-0" + stars + "-15T00:00:00Z"),
        null,
        List.of(tag),
        store,
        new Seller("NL", 4),
        List.of(new Review("ann", stars, "Fine", List.of())),
        List.of());
  }
}
