package dev.searchwright.sample;

import static dev.searchwright.sample.ProductFields.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.sample.engine.EmbeddedEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ShopTest {
  @Test
  void printsItsSearchesAndLeavesTheClusterAsItFoundIt() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Catalog catalog = new Catalog();
    List<Product> catalogue = catalog.products(3000);
    double mostSpent =
        Collections.max(
            catalog.orders(2000, catalogue).stream()
                .collect(
                    Collectors.groupingBy(Order::customer, Collectors.summingDouble(Order::price)))
                .values());
    long laptops =
        catalogue.stream().filter(product -> product.category() == Product.Category.LAPTOP).count();
    long matches =
        catalogue.stream()
            .filter(
                product ->
                    product.name().startsWith("Light laptop")
                        && product.price() >= 100
                        && product.price() <= 900)
            .filter(
                product ->
                    product.reviews().stream()
                        .anyMatch(review -> review.stars() >= 4 && review.verified()))
            .count();

    try (EmbeddedEngine engine = EmbeddedEngine.start();
        SearchClient client = SearchClient.connect(engine.uri())) {
      client.createIndex(PRODUCT);
      client.index(PRODUCT, catalogue.get(0));

      Shop.run(engine.uri(), new PrintStream(printed, true, StandardCharsets.UTF_8));

      client.refresh(PRODUCT);
      assertThat(client.search(PRODUCT.search()).documents()).containsExactly(catalogue.get(0));
      try (InputStream indexes =
          engine
              .uri()
              .resolve("/_cat/indices/*,-.tasks?h=index&expand_wildcards=all")
              .toURL()
              .openStream()) {
        assertThat(indexes).hasContent("products");
      }
    }
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .containsPattern("rank by date\\R(.*\\R)?.*Quiet speaker \\d+ +\\d+ +\\d+")
        .contains(
            "Loaded 3000 of 3000",
            "{\"match_phrase\":",
            "(5 of " + matches + ")",
            "[x] ACME",
            "[ ] GLOBEX",
            "Quiet speaker",
            "\"laptops\" found 0 before, and finds " + laptops + " now",
            "2025 Q4",
            "####",
            Table.amount(mostSpent));
  }
}
