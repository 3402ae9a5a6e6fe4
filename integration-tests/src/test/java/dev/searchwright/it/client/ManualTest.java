package dev.searchwright.it.client;

import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.BulkWriter;
import dev.searchwright.client.MultiSearchResult;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.Versioned;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.GeoPoint;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import shop.Product;

/** Runs the examples of docs/client.md. */
class ManualTest {
  private static Product product(String sku, int stock) {
    return new Product(
        sku,
        "Lamp",
        "A lamp",
        Product.Brand.ACME,
        10,
        stock,
        0,
        true,
        Instant.EPOCH,
        LocalDateTime.of(2026, 1, 2, 3, 4),
        List.of("new"),
        new GeoPoint(1, 2),
        new Product.Seller("DE", 4),
        List.of(),
        List.of());
  }

  @EngineTest
  void mixesWrites(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = engine.load(PRODUCT, List.of(product("p2", 2), product("p3", 3)));
    Product lamp = product("p1", 1);

    List<BulkOperation<Product>> changes =
        List.of(
            BulkOperation.index(lamp),
            BulkOperation.update("p2", Update.of(PRODUCT).set(PRODUCT.stock, 0)),
            BulkOperation.delete("p3"));
    BulkProgress totals = client.bulkWrite(products, changes, BulkOptions.of(PRODUCT).inFlight(4));

    assertThat(totals.written()).isEqualTo(3);
    assertThat(Fixtures.stored(engine, products)).containsExactlyInAnyOrder(lamp, product("p2", 0));
  }

  @EngineTest
  void writesAsDocumentsCome(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = engine.load(PRODUCT, List.of(product("p3", 3)));
    Product lamp = product("p1", 1);
    List<String> log = new ArrayList<>();

    BulkOptions<Product> options =
        BulkOptions.of(PRODUCT).onFailure((operation, failure) -> log.add(failure.toString()));
    try (BulkWriter<Product> writer = client.writer(products, Duration.ofSeconds(1), options)) {
      writer.index(lamp);
      writer.add(BulkOperation.delete("p3"));
    }

    assertThat(log).isEmpty();
    assertThat(Fixtures.stored(engine, products)).containsExactly(lamp);
  }

  @EngineTest
  void loadsStreamsAndUpdates(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Fixtures.create(engine, PRODUCT);
    Stream<Product> source = Stream.of(product("p1", 5), product("", 1), product("p2", 2));
    List<String> log = new ArrayList<>();

    BulkOptions<Product> options =
        BulkOptions.of(PRODUCT).batchSize(500).onProgress(p -> log.add(p.written() + " written"));
    try {
      client.bulk(products, source, options);
    } catch (BulkException e) {
      e.failures().forEach(failure -> log.add(failure.position() + ": " + failure.reason()));
    }
    client.refresh(products);

    try (Stream<Product> all = client.stream(products.search().sort(PRODUCT.stock.asc()))) {
      all.forEach(product -> log.add(product.sku()));
    }

    Search<Product> cheap = products.search().where(PRODUCT.price.lt(20));
    Search<Product> scarce = products.search().where(PRODUCT.stock.lt(3));
    MultiSearchResult results = client.multiSearch(cheap, scarce);
    List<Product> toOrder = results.get(scarce).documents();

    Versioned<Product> read = client.getVersioned(products, "p1").orElseThrow();
    Update<Product> sale =
        Update.of(PRODUCT)
            .set(PRODUCT.stock, read.document().stock() - 1)
            .set(PRODUCT.seller.country, "FR")
            .setAll(PRODUCT.tags, List.of("sale"));
    client.update(products, "p1", sale, WriteOptions.defaults().ifUnchanged(read.version()));

    assertThat(log).containsExactly("2 written", "1: An id must not be empty", "p2", "p1");
    assertThat(toOrder).containsExactly(product("p2", 2));
    assertThat(client.get(products, "p1").orElseThrow())
        .extracting(Product::stock, Product::seller, Product::tags)
        .containsExactly(4, new Product.Seller("FR", 4), List.of("sale"));
  }
}
