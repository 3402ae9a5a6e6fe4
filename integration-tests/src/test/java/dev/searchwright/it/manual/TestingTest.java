package dev.searchwright.it.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import shop.Product;

/** The examples of docs/testing.md. */
class TestingTest {
  static Search<Product> bargains(Index<Product> products, double limit) {
    return products.search().where(PRODUCT.price.lt(limit)).sort(PRODUCT.price.asc());
  }

  @EngineTest
  void onAnEngine(Engine engine) {
    SearchClient client = engine.client();
    Product laptop = Store.PRODUCTS.get(0);
    Product lamp = Store.PRODUCTS.get(2);

    Index<Product> products = PRODUCT.index("test-" + UUID.randomUUID());
    client.createIndex(products);
    try {
      client.bulk(products, List.of(laptop, lamp));
      client.refresh(products);
      assertThat(client.search(bargains(products, 100)).documents()).containsExactly(lamp);
    } finally {
      client.deleteIndex(products);
    }
  }

  @Test
  void byValue() {
    assertThat(bargains(PRODUCT, 100))
        .isEqualTo(PRODUCT.search().where(PRODUCT.price.lt(100)).sort(PRODUCT.price.asc()));
  }

  @Test
  void withAReply() {
    String reply =
        """
        {"took": 1, "timed_out": false,
         "_shards": {"total": 1, "successful": 1, "skipped": 0, "failed": 0},
         "hits": {"total": {"value": 1, "relation": "eq"},
                  "hits": [{"_index": "products", "_id": "c", "_source": {"price": 30}}]}}""";
    SearchResult<Product> result =
        bargains(PRODUCT, 100).read(new ByteArrayInputStream(reply.getBytes(UTF_8)));

    assertThat(result.documents()).map(Product::sku).containsExactly("c");
  }
}
