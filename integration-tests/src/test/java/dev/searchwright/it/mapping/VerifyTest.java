package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.AfterFields.AFTER;
import static dev.searchwright.it.mapping.BeforeFields.BEFORE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static shop.ProductFields.PRODUCT;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.annotation.CategoryContext;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GeoContext;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.Mismatch;
import java.time.LocalDate;
import java.util.List;
import shop.Product;

/** Comparing a class with live mappings, and adding to them. */
class VerifyTest {
  record OldLine(String sku) {}

  record NewLine(String sku, int quantity) {}

  @Document(index = "before", name = "Before")
  record Before(
      @Id String id,
      @Text(analyzer = "whitespace") String title,
      @Nested List<OldLine> lines,
      @JsonProperty("cost.net") int net) {}

  @Document(index = "after", name = "After")
  record After(
      @Id String id,
      @Text(analyzer = "whitespace", keyword = true) String title,
      @Nested List<NewLine> lines,
      @JsonProperty("cost.net") int net,
      @JsonProperty("cost.tax") int tax) {}

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they have no runtime fields")
  void aRuntimeFieldHidesAMappedOne(Engine engine) {
    Index<Product> products = engine.load(PRODUCT, List.of());
    engine.call(
        "PUT",
        "/" + products.indexName() + "/_mapping",
        "{\"runtime\":{\"seller.rating\":{\"type\":\"keyword\"}}}");

    assertThat(engine.client().verify(products))
        .containsExactly(
            new Mismatch(products.indexName(), "seller.rating", "type double", "a runtime field"));
  }

  @EngineTest
  void listsEachDifferenceThatWouldMakeASearchWrong(Engine engine) {
    String name = engine.newIndexName("verify");
    String body =
        PRODUCT
            .mappingJson(Dialect.OPENSEARCH)
            .replace("\"brand\":{\"type\":\"keyword\"}", "\"brand\":{\"type\":\"text\"}")
            .replace(
                "\"rejectedReviews\":{\"type\":\"nested\"",
                "\"rejectedReviews\":{\"type\":\"object\"")
            .replace("yyyy-MM-dd HH:mm:ss", "epoch_second")
            .replace(
                "\"keyword\":{\"type\":\"keyword\"}",
                "\"keyword\":{\"type\":\"keyword\",\"ignore_above\":256}")
            .replace("\"rating\"", "\"score\"")
            .replace(
                "\"views\":{\"type\":\"long\"}",
                "\"views\":{\"type\":\"long\",\"doc_values\":false}");
    engine.call("PUT", "/" + name, body);

    try (SearchClient client = SearchClient.connect(engine.uri())) {
      assertThat(client.verify(PRODUCT.index(name)))
          .containsExactly(
              new Mismatch(name, "brand", "type keyword", "type text"),
              new Mismatch(name, "checked", "format yyyy-MM-dd HH:mm:ss", "format epoch_second"),
              new Mismatch(name, "name.keyword", "ignore_above none", "ignore_above 256"),
              new Mismatch(name, "rejectedReviews", "type nested", "type object"),
              new Mismatch(name, "seller.rating", "type double", "no such field"),
              new Mismatch(name, "views", "doc_values true", "doc_values false"));
      assertThatThrownBy(() -> client.updateMapping(PRODUCT.index(name)))
          .isInstanceOf(SearchException.class)
          .hasMessageContainingAll("No mapping was changed", "brand");
      assertThat(client.verify(PRODUCT.index(name))).hasSize(6);
    }
  }

  @Document(index = "subtle", name = "Subtle")
  record Subtle(
      @DateTime(format = "dd/MM/yyyy||MM/dd/yyyy") LocalDate swapped,
      @DateTime(format = "yyyy-MM-dd") LocalDate named,
      LocalDate plain,
      @JsonProperty("host.name") String host,
      @Text String phrases,
      @Text(analyzer = "standard") String standard,
      @Keyword(ignoreAbove = 10) String brief,
      @Numeric(NumberType.HALF_FLOAT) @Mapping(nullValue = "0.1") Float half,
      @Completion(
              categories = @CategoryContext(name = "c", from = "brief"),
              places = @GeoContext(name = "g"))
          CompletionInput hint) {}

  @EngineTest
  void tellsHarmfulDifferencesFromHarmlessOnes(Engine engine) {
    String name = engine.newIndexName("verify");
    engine.call(
        "PUT",
        "/" + name,
        """
        {"mappings": {"_source": {"excludes": ["brief"]}, "properties": {
          "swapped": {"type": "date", "format": "MM/dd/yyyy||dd/MM/yyyy"},
          "named": {"type": "date", "format": "strict_date"},
          "plain": {"type": "date", "format": "epoch_second||yyyy-MM-dd"},
          "host": {"type": "object", "enabled": false, "properties": {"name": {"type": "keyword"}}},
          "phrases": {"type": "text", "index_options": "docs"},
          "standard": {"type": "text"},
          "brief": {"type": "keyword", "ignore_above": 20},
          "half": {"type": "half_float", "null_value": 0.1},
          "hint": {"type": "completion", "contexts": [
            {"name": "c", "type": "category", "path": "standard"}, {"name": "g", "type": "geo"}]}}}}
        """);

    try (Loaded<Subtle> own = Loaded.of(engine, SubtleFields.SUBTLE, List.of())) {
      assertThat(own.client().verify(own.index())).isEmpty();
      assertThat(own.client().verify(own.index().index(name)))
          .map(Mismatch::path)
          .containsExactly("_source", "hint", "host.name", "phrases", "swapped");
    }
  }

  @EngineTest
  void looksAtEveryIndexBehindAnAliasOrPattern(Engine engine) {
    String name = engine.newIndexName("verify");
    try (SearchClient client = SearchClient.connect(engine.uri())) {
      client.createIndex(BEFORE.index(name + "-1"));
      client.createIndex(AFTER.index(name + "-2"));
      engine.call("PUT", "/" + name + "-*/_alias/" + name, null);

      for (String target : List.of(name, name + "-*")) {
        assertThat(client.verify(AFTER.index(target)))
            .map(mismatch -> mismatch.index() + " " + mismatch.path())
            .containsExactly(
                name + "-1 lines.quantity", name + "-1 cost.tax", name + "-1 title.keyword");
      }
      assertThatThrownBy(() -> client.verify(AFTER.index(name + "-none-*")))
          .isInstanceOf(SearchException.class);
    }
  }

  @EngineTest
  void anUpdateAddsTheMissingFieldsAndKeepsTheDocuments(Engine engine) {
    try (Loaded<Before> before =
        Loaded.of(
            engine, BEFORE, List.of(new Before("old", "Old", List.of(new OldLine("s")), 1)))) {
      Loaded<After> after = new Loaded<>(before.client(), AFTER.index(before.index().indexName()));

      after.client().updateMapping(after.index());
      after.with(List.of(new After("new", "New", List.of(new NewLine("s", 2)), 1, 3)));

      assertThat(after.client().verify(after.index())).isEmpty();
      assertThat(after.ids(AFTER.lines.any(line -> line.sku.eq("s"))))
          .containsExactly("new", "old");
      assertThat(
              after.ids(
                  AFTER
                      .title
                      .keyword
                      .eq("New")
                      .and(AFTER.tax.eq(3))
                      .and(AFTER.lines.any(line -> line.quantity.eq(2)))))
          .containsExactly("new");
    }
  }
}
