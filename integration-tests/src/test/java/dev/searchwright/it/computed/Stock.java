package dev.searchwright.it.computed;

import static shop.ProductFields.PRODUCT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.client.SearchClient;
import dev.searchwright.field.BooleanField;
import dev.searchwright.field.Computed;
import dev.searchwright.field.DateField;
import dev.searchwright.field.DoubleField;
import dev.searchwright.field.KeywordField;
import dev.searchwright.field.LongField;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import shop.Product;
import shop.Product.Brand;

/** Five products with nested reviews on three shards, and fields that are computed from them. */
record Stock(SearchClient client, Index<Product> index) {
  /** The first whole number that no double holds. */
  static final long HUGE = (1L << 53) + 1;

  static final DoubleField<Product> WORTH =
      Computed.ofDouble(
          PRODUCT, "worth", Script.of("emit(doc['price'].value * doc['stock'].value)"));

  /** It has the name of the field that it reads. */
  static final LongField<Product> VIEWS = viewsPlus(1);

  static final LongField<Product> MORE_VIEWS = viewsPlus(2);
  static final KeywordField<Product, String> LABELS =
      Computed.ofKeyword(
          PRODUCT, "labels", Script.of("for (def tag : params._source.tags) { emit('x' + tag) }"));
  static final BooleanField<Product> SCARCE =
      Computed.ofBoolean(
          PRODUCT,
          "scarce",
          Script.of("if (doc['stock'].value == 0) { return; } emit(doc['stock'].value < 3)"));
  static final DateField<Product, Instant> DUE =
      Computed.ofDate(
          PRODUCT,
          "due",
          Script.of("emit(doc['added'].value.plusDays(1).toInstant().toEpochMilli())"));

  private static final List<Product> PRODUCTS =
      List.of(
          product("a", 800, 2, HUGE, "red", "big", "red"),
          product("b", 30, 10, HUGE - 1, "red"),
          product("c", 5, 0, -8),
          product("d", 600, 5, HUGE + 1, "\uFF5E", "\uD83D\uDE00"),
          product("e", 20, 1, 0));

  static LongField<Product> viewsPlus(long more) {
    return Computed.ofLong(
        PRODUCT, "views", Script.of("emit(doc['views'].value + params.more)").param("more", more));
  }

  static Stock of(Engine engine) {
    return engine.once(Stock.class, () -> load(engine));
  }

  static Stock load(Engine engine) {
    SearchClient client = Scriptless.client(engine, emitted()).build();
    Index<Product> index = PRODUCT.index(engine.newIndexName("computed"));
    create(engine, index);
    client.bulk(index, PRODUCTS);
    client.refresh(index);
    return new Stock(client, index);
  }

  /** With three shards, and without mapping the members that {@link Scriptless} adds. */
  static void create(Engine engine, Index<?> index) {
    ObjectNode body =
        Io.get(
            () ->
                new ObjectMapper()
                    .readValue(index.mappingJson(engine.client().dialect()), ObjectNode.class));
    body.withObject("/mappings").put("dynamic", false);
    body.putObject("settings").put("number_of_shards", 3);
    engine.call("PUT", index.indexName(), body.toString());
  }

  Search<Product> search() {
    return index.search();
  }

  /** The ids of the hits in their order, with ties in the order of ids. */
  String ids(Search<Product> search) {
    return String.join("", client.search(search.sort(PRODUCT.sku.asc())).ids());
  }

  private static Map<String, Function<JsonNode, Object>> emitted() {
    return Map.of(
        WORTH.path(),
        source -> source.get("price").asDouble() * source.get("stock").asInt(),
        VIEWS.path(),
        source -> source.get("views").asLong() + 1,
        MORE_VIEWS.path(),
        source -> source.get("views").asLong() + 2,
        LABELS.path(),
        source ->
            StreamSupport.stream(source.get("tags").spliterator(), false)
                .map(tag -> "x" + tag.asText())
                .toList(),
        SCARCE.path(),
        source -> source.get("stock").asInt() == 0 ? List.of() : source.get("stock").asInt() < 3,
        DUE.path(),
        source -> Instant.parse(source.get("added").asText()).plus(Duration.ofDays(1)).toString());
  }

  private static Product product(String sku, double price, int stock, long views, String... tags) {
    return new Product(
        sku,
        "Light " + sku,
        "For the desk",
        stock < 5 ? Brand.ACME : Brand.GLOBEX,
        price,
        stock,
        views,
        true,
        Instant.EPOCH.plus(Duration.ofDays(stock)),
        null,
        List.of(tags),
        null,
        null,
        List.of(new Product.Review("ann", 5, "Good", List.of())),
        List.of());
  }
}
