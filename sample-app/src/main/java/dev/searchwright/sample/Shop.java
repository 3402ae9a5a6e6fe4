package dev.searchwright.sample;

import static dev.searchwright.sample.ProductFields.PRODUCT;

import dev.searchwright.SearchException;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.sample.engine.EmbeddedEngine;
import dev.searchwright.search.Index;
import java.io.PrintStream;
import java.net.URI;
import java.util.List;
import java.util.Locale;

/**
 * Loads a catalogue and searches it, on an embedded engine or on the cluster at {@code -Dshop.url}.
 */
public final class Shop {
  private static final int PRODUCTS = 3000;
  private static final int ORDERS = 2000;

  private Shop() {}

  public static void main(String[] args) {
    String url = System.getProperty("shop.url");
    try {
      if (url != null) {
        run(URI.create(url), System.out);
        return;
      }
      System.out.println("Starting an embedded OpenSearch...");
      try (EmbeddedEngine engine = EmbeddedEngine.start()) {
        run(engine.uri(), System.out);
      }
    } catch (SearchException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  static void run(URI cluster, PrintStream out) {
    try (SearchClient client = SearchClient.connect(cluster);
        ScratchIndexes indexes = new ScratchIndexes(client)) {
      Catalog catalog = new Catalog();
      List<Product> stock = catalog.products(PRODUCTS);
      Index<Product> products = indexes.create(PRODUCT);
      client.bulk(
          products,
          stock,
          BulkOptions.of(products)
              .batchSize(1000)
              .onProgress(
                  progress ->
                      out.printf(
                          Locale.ROOT,
                          "Loaded %d of %d products%n",
                          progress.written(),
                          PRODUCTS)));
      client.refresh(products);

      Storefront storefront = new Storefront(client, products, out);
      storefront.wellReviewedLaptops();
      storefront.facets();
      storefront.autocomplete();
      storefront.hybrid();
      storefront.quarterlyDrillDown();

      Index<Order> orders = indexes.create(OrderFields.ORDER);
      client.bulk(orders, catalog.orders(ORDERS, stock));
      client.refresh(orders);
      new BackOffice(client, orders, out)
          .bestCustomers(indexes.create(CustomerStatsFields.CUSTOMER_STATS));

      new Upgrade(client, indexes, out).stemNames(products);
    }
  }
}
