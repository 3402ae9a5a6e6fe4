package dev.searchwright.it.manual;

import static dev.searchwright.it.host.Manual.assertShows;
import static dev.searchwright.value.CalendarInterval.MONTH;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Range;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import shop.Product;
import shop.Product.Brand;

/** The examples of docs/aggregations.md. */
class AggregationsPageTest {
  @EngineTest
  void first(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var avgPrice = PRODUCT.price.avg();
    var byBrand = PRODUCT.brand.terms().size(5).with(avgPrice);
    Search<Product> search = products.search().size(0).aggregate(byBrand);

    var largest = client.search(search).get(byBrand).buckets().get(0);
    Brand brand = largest.key();
    long count = largest.count();
    OptionalDouble average = largest.get(avgPrice);

    assertShows("aggregations.md", "Aggregations", search.toJson());
    assertThat(brand).isEqualTo(Brand.ACME);
    assertThat(count).isEqualTo(2);
    assertThat(average).hasValue(415);
  }

  @EngineTest
  void metrics(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var prices = PRODUCT.price.stats();
    var newest = PRODUCT.added.max();
    Search<Product> search = products.search().size(0).aggregate(prices, newest);

    SearchResult<Product> result = client.search(search);
    OptionalDouble cheapest = result.get(prices).min();
    Optional<Instant> lastAdded = result.get(newest);

    assertShows("aggregations.md", "Metrics", search.toJson());
    assertThat(cheapest).hasValue(30);
    assertThat(lastAdded).contains(Instant.parse("2026-05-15T00:00:00Z"));
  }

  @EngineTest
  void buckets(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var bands = PRODUCT.price.range(Range.lt(100.0), Range.gte(100.0));
    Search<Product> search = products.search().size(0).aggregate(bands);

    Map<Range<Double>, Long> counts = client.search(search).get(bands).counts();

    assertShows("aggregations.md", "Buckets", search.toJson());
    assertThat(counts).isEqualTo(Map.of(Range.lt(100.0), 2L, Range.gte(100.0), 2L));
  }

  @EngineTest
  void ordering(Engine engine) {
    var avgPrice = PRODUCT.price.avg();
    var dearestFirst = PRODUCT.brand.terms().with(avgPrice).orderBy(avgPrice.desc());

    Search<Product> search = Store.on(engine).products().search().aggregate(dearestFirst);
    assertThat(engine.client().search(search).get(dearestFirst).counts().keySet())
        .containsExactly(Brand.ACME, Brand.GLOBEX, Brand.INITECH);
  }

  @EngineTest
  void dates(Engine engine) {
    Index<Product> products = Store.on(engine).products();

    var byMonth = PRODUCT.added.dateHistogram(MONTH).timeZone(ZoneId.of("Europe/Berlin"));
    Search<Product> search = products.search().size(0).aggregate(byMonth);

    assertShows("aggregations.md", "Dates", search.toJson());
    assertThat(engine.client().search(search).get(byMonth).counts())
        .containsEntry(Instant.parse("2026-03-31T22:00:00Z"), 1L);
  }

  @EngineTest
  void nested(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var avgStars = PRODUCT.reviews.stars.avg();
    var reviews = PRODUCT.reviews.nested().with(avgStars);
    Search<Product> search = products.search().size(0).aggregate(reviews);

    OptionalDouble stars = client.search(search).get(reviews).get(avgStars);

    assertShows("aggregations.md", "Nested objects", search.toJson());
    assertThat(stars).hasValue(3);
  }

  @EngineTest
  void pipelines(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var units = PRODUCT.stock.sum();
    var soFar = units.cumulativeSum();
    var byMonth = PRODUCT.added.dateHistogram(MONTH).with(units, soFar);
    var best = byMonth.maxBucket(units);
    Search<Product> search = products.search().size(0).aggregate(byMonth, best);

    List<Instant> bestMonths = client.search(search).get(best).keys();

    assertShows("aggregations.md", "Pipelines", search.toJson());
    assertThat(bestMonths).containsExactly(Instant.parse("2026-05-01T00:00:00Z"));
    assertThat(client.search(search).get(byMonth).buckets().get(4).get(soFar)).hasValue(120);
  }

  @EngineTest
  void composite(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = Store.on(engine).products();

    var brand = PRODUCT.brand.termsSource();
    var tag = PRODUCT.tags.termsSource();
    var pairs = Aggregations.composite(brand, tag);

    List<String> lines =
        client.stream(products.search(), pairs)
            .map(bucket -> bucket.key().get(brand) + " " + bucket.key().get(tag))
            .toList();

    assertShows("aggregations.md", "All buckets of a composite", pairs.toString());
    assertThat(lines).containsExactly("ACME office", "ACME sale", "GLOBEX office", "INITECH sale");
  }
}
