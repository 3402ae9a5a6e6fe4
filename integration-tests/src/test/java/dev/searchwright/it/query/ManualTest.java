package dev.searchwright.it.query;

import static dev.searchwright.it.host.Manual.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.ScriptField;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.HybridResult;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import shop.Product;
import shop.Product.Brand;
import shop.Product.Review;

/** The examples of docs/search.md. */
class ManualTest {
  private static final Review PRAISE = new Review("ann", 5, "Light & quick", List.of());
  private static final Product LAPTOP = product("a", "Light laptop <new>", 800, List.of(PRAISE));
  private static final Product LAMP = product("b", "Desk light", 30, List.of());

  private static Product product(String sku, String name, double price, List<Review> reviews) {
    return new Product(
        sku,
        name,
        "For the desk",
        Brand.ACME,
        price,
        3,
        (long) price,
        true,
        Instant.now(),
        null,
        List.of("office"),
        null,
        new Product.Seller("NL", 4),
        reviews,
        List.of());
  }

  private static Shelf<Product> shop(Engine engine) {
    return Shelf.of(engine, PRODUCT, List.of(LAPTOP, LAMP));
  }

  @EngineTest
  void aFirstSearchAndItsSortValues(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = shop(engine).index();

    Search<Product> cheapLaptops =
        products
            .search()
            .where(PRODUCT.name.match("laptop"), PRODUCT.price.lt(900))
            .sort(PRODUCT.price.asc());
    List<Product> found = client.search(cheapLaptops).documents();
    assertShows("search.md", "Searches", cheapLaptops.toJson());
    assertThat(found).containsExactly(LAPTOP);

    var cheapest = PRODUCT.price.asc();
    var nearest = PRODUCT.store.nearestTo(new GeoPoint(52.37, 4.9));
    Hit<Product> hit = client.search(products.search().sort(cheapest, nearest)).hits().get(0);
    Optional<Double> price = hit.sortValue(cheapest);
    Optional<Distance> distance = hit.distance(nearest);
    assertThat(price).contains(30.0);
    assertThat(distance).isEmpty();
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
  @EngineTest
  void fetchedValues(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = shop(engine).index();

    var gross = ScriptField.ofDouble("gross", Script.of("doc['price'].value * 1.5"));
    Search<Product> search =
        products.search().idsOnly().docValues(PRODUCT.stock).scriptFields(gross);
    Hit<Product> hit = client.search(search.sort(PRODUCT.price.asc())).hits().get(0);
    List<Integer> stock = hit.values(PRODUCT.stock);
    List<Double> withTax = hit.values(gross);
    assertThat(stock).containsExactly(3);
    assertThat(withTax).containsExactly(45.0);
  }

  @EngineTest
  void hybrid(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = shop(engine).index();

    Search<Product> byWords = products.search().where(PRODUCT.name.match("desk"));
    Search<Product> byViews = products.search().sort(PRODUCT.views.desc());
    HybridResult<Product> page = client.hybridSearch(Hybrid.of(byWords, byViews).size(20));
    assertThat(page.documents()).containsExactly(LAMP, LAPTOP);
  }

  @EngineTest
  void searches(Engine engine) {
    Shelf<Product> shop = shop(engine);
    SearchClient client = shop.client();
    Index<Product> products = shop.index();

    Search<Product> list = products.search().select(PRODUCT.stock, PRODUCT.tags);
    Row<Product> row = client.search(list).rows().get(0);
    Optional<Integer> stock = row.get(PRODUCT.stock);
    List<String> tags = row.getAll(PRODUCT.tags);
    assertShows("search.md", "Selecting fields", list.toJson());
    assertThat(stock).contains(3);
    assertThat(tags).containsExactly("office");

    var praise = PRODUCT.reviews.innerHits(r -> r.stars.gte(4)).size(2);
    Search<Product> search =
        products
            .search()
            .where(PRODUCT.name.match("laptop").and(praise))
            .highlight(PRODUCT.name.highlight());
    Hit<Product> hit = client.search(search).hits().get(0);
    List<String> passages = hit.highlights(PRODUCT.name); // Light <em>laptop</em> &lt;new&gt;
    Review best = hit.innerHits(praise).hits().get(0).element();
    assertThat(passages).containsExactly("Light <em>laptop</em> &lt;new&gt;");
    assertThat(best).isEqualTo(PRAISE);
    assertShows("search.md", "Highlights and inner hits", search.toJson());
  }
}
