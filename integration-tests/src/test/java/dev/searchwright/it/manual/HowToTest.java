package dev.searchwright.it.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shop.Product;
import shop.Product.Brand;

/** The guides to facets, paging and export. */
class HowToTest {
  record ResultsPage(
      List<Product> hits, List<FacetValue<Brand>> brands, List<FacetValue<String>> prices) {}

  record Page(List<Product> hits, Optional<String> next) {}

  private SearchClient client;
  private Index<Product> products;

  ResultsPage results(@Nullable String text, Set<Brand> tickedBrands, Set<String> tickedPrices) {
    var bands = new LinkedHashMap<String, Query<Product>>();
    bands.put("under 100", PRODUCT.price.lt(100));
    bands.put("100 and up", PRODUCT.price.gte(100));

    var brand = Facet.of(PRODUCT.brand, tickedBrands);
    var price = Facet.ofChoices(bands, tickedPrices);
    var facets = Facets.of(brand, price);

    Search<Product> search = products.search().where(Queries.ifPresent(text, PRODUCT.name::match));
    SearchResult<Product> result = client.search(facets.applyTo(search));
    return new ResultsPage(
        result.documents(), facets.get(result, brand), facets.get(result, price));
  }

  Page cheapestFirst(@Nullable String after, int size) {
    Search<Product> search = products.search().sort(PRODUCT.price.asc()).size(size);
    SearchResult<Product> result = client.search(search.after(Cursor.parse(after)));
    return new Page(result.documents(), result.nextCursor().map(Cursor::toString));
  }

  @EngineTest
  void facets(Engine engine) {
    open(engine);

    ResultsPage page = results("laptop", Set.of(Brand.ACME), Set.of());

    assertThat(page.hits()).map(Product::name).containsExactly("Light laptop");
    assertThat(page.brands())
        .containsExactly(
            new FacetValue<>(Brand.ACME, 1, true), new FacetValue<>(Brand.GLOBEX, 1, false));
    assertThat(page.prices())
        .containsExactly(
            new FacetValue<>("under 100", 0, false), new FacetValue<>("100 and up", 1, false));
    assertThat(results(null, Set.of(), Set.of()).hits()).hasSize(4);
  }

  @EngineTest
  void numberedPages(Engine engine) {
    open(engine);
    int number = 2;
    int size = 3;

    Search<Product> search =
        products.search().sort(PRODUCT.price.asc(), PRODUCT.sku.asc()).trackTotalHits();
    SearchResult<Product> page = client.search(search.from((number - 1) * size).size(size));
    long pages = (page.total().value() + size - 1) / size;

    assertThat(page.ids()).containsExactly("a");
    assertThat(pages).isEqualTo(2);
  }

  @EngineTest
  void cursors(Engine engine) {
    open(engine);

    Page first = cheapestFirst(null, 3);
    Page second = cheapestFirst(first.next().orElseThrow(), 3);

    assertThat(first.hits()).map(Product::sku).containsExactly("c", "d", "b");
    assertThat(second.hits()).map(Product::sku).containsExactly("a");
    assertThat(second.next()).isEmpty();
  }

  @EngineTest
  void exportDocuments(Engine engine) {
    open(engine);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);

    Search<Product> onSale =
        products.search().where(PRODUCT.tags.eq("sale")).sort(PRODUCT.price.asc());
    try (Stream<Product> all = client.stream(onSale)) {
      all.forEach(product -> out.println(product.sku() + "\t" + product.price()));
    }

    assertThat(text.toString().lines()).containsExactly("d\t50.0", "a\t800.0");
  }

  @EngineTest
  void exportFields(Engine engine) {
    open(engine);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);

    try (Stream<Hit<Product>> hits = client.streamHits(products.search().select(PRODUCT.stock))) {
      hits.forEach(hit -> out.println(hit.id() + "\t" + hit.row().get(PRODUCT.stock).orElse(0)));
    }

    assertThat(text.toString().lines())
        .containsExactlyInAnyOrder("a\t50", "b\t20", "c\t40", "d\t10");
  }

  @EngineTest
  void copy(Engine engine) {
    open(engine);
    SearchClient other = client;
    Index<Product> copy = PRODUCT.index(engine.newIndexName("copy"));

    other.createIndex(copy);
    try (Stream<Product> all = client.stream(products.search())) {
      other.bulk(copy, all);
    }

    other.refresh(copy);
    assertThat(other.search(copy.search()).documents())
        .containsExactlyInAnyOrderElementsOf(Store.PRODUCTS);
  }

  private void open(Engine engine) {
    client = engine.client();
    products = Store.on(engine).products();
  }
}
