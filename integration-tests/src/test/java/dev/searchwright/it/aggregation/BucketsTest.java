package dev.searchwright.it.aggregation;

import static dev.searchwright.it.aggregation.Catalogue.PRODUCTS;
import static dev.searchwright.it.aggregation.Catalogue.count;
import static dev.searchwright.it.aggregation.Catalogue.countBy;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.value.Range;
import dev.searchwright.value.Script;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import shop.Product;
import shop.Product.Brand;
import shop.Product.Review;

class BucketsTest {
  enum Shelf {
    CHEAP,
    ACTIVE,
    REST
  }

  private static Map<Shelf, Query<Product>> shelves() {
    Map<Shelf, Query<Product>> shelves = new EnumMap<>(Shelf.class);
    shelves.put(Shelf.CHEAP, PRODUCT.price.lt(300));
    shelves.put(Shelf.ACTIVE, PRODUCT.active.eq(true));
    return shelves;
  }

  @EngineTest
  void rangesKeepTheirOrder(Engine engine) {
    var shop = Catalogue.on(engine);
    var from = PRODUCT.price.min().named("from");
    var ranges =
        shop.get(
            PRODUCT
                .price
                .range(List.of(Range.gte(500), Range.lt(100), Range.halfOpen(50, 600)))
                .with(from));
    assertThat(ranges.counts())
        .containsExactly(
            entry(Range.gte(500), count(p -> p.price() >= 500)),
            entry(Range.lt(100), count(p -> p.price() < 100)),
            entry(Range.halfOpen(50, 600), count(p -> p.price() >= 50 && p.price() < 600)));
    assertThat(ranges.buckets().get(0).get(from))
        .isEqualTo(Catalogue.where(p -> p.price() >= 500).mapToDouble(Product::price).min());
    assertThat(
            shop.get(PRODUCT.seller.rating.range(List.of(Range.lt(0.0))).missing(-1))
                .counts()
                .values())
        .containsExactly(count(p -> p.seller() == null));
  }

  @EngineTest
  void histogram(Engine engine) {
    var shop = Catalogue.on(engine);
    assertThat(shop.get(PRODUCT.price.histogram(250).offset(50).minDocCount(1)).counts())
        .isEqualTo(countBy(p -> Math.floor((p.price() - 50) / 250) * 250 + 50));
    var views = PRODUCT.views.histogram(50);
    assertThat(shop.get(views.extendedBounds(-1, 150).orderBy(BucketOrder.keyDesc())).counts())
        .containsExactly(
            entry(150.0, 0L),
            entry(100.0, 20L),
            entry(50.0, 50L),
            entry(0.0, 50L),
            entry(-50.0, 0L));
    assertThat(shop.get(views.hardBounds(10, 100)).counts())
        .containsExactly(entry(50.0, 50L), entry(100.0, 20L));
    assertThat(shop.get(views.offset(10).hardBounds(50, 50)).counts())
        .containsExactly(entry(60.0, 50L));
    assertThat(shop.get(PRODUCT.seller.rating.histogram(10).missing(10)).counts())
        .containsEntry(10.0, count(p -> p.seller() == null));
  }

  @EngineTest
  void aSamplerWithoutChildrenCountsItsSample(Engine engine) {
    assertThat(Catalogue.on(engine).get(PRODUCT.views.lt(3), PRODUCT.sampler(50)).count())
        .isEqualTo(count(p -> p.views() < 3));
  }

  @EngineTest
  void filterAndMissing(Engine engine) {
    var shop = Catalogue.on(engine);
    var units = PRODUCT.stock.sum();
    Bucket<Product> cheap = shop.get(Aggregations.filter(PRODUCT.price.lt(300)).with(units));
    assertThat(cheap.count()).isEqualTo(count(p -> p.price() < 300));
    assertThat(cheap.get(units))
        .isEqualTo(Catalogue.where(p -> p.price() < 300).mapToInt(Product::stock).sum());
    assertThat(shop.get(Aggregations.filter(Queries.<Product>absent())).count())
        .isEqualTo(PRODUCTS.size());
    assertThat(shop.get(PRODUCT.brand.whereMissing()).count())
        .isEqualTo(count(p -> p.brand() == null));
    assertThat(shop.get(PRODUCT.checked.whereMissing()).count())
        .isEqualTo(count(p -> p.checked() == null));
  }

  @EngineTest
  void filtersWithTypedKeys(Engine engine) {
    var shop = Catalogue.on(engine);
    var filters = Aggregations.filters(shelves()).otherBucket(Shelf.REST);
    assertThat(shop.get(filters).counts())
        .containsExactly(
            entry(Shelf.CHEAP, count(p -> p.price() < 300)),
            entry(Shelf.ACTIVE, count(Product::active)),
            entry(Shelf.REST, count(p -> p.price() >= 300 && !p.active())));
    assertThat(shop.get(filters.maxBucket(PRODUCT.docCount())).keys())
        .containsExactly(Shelf.ACTIVE);
    assertThat(shop.get(filters.minBucket(PRODUCT.docCount())).keys()).containsExactly(Shelf.REST);

    Map<Integer, Query<Product>> many = new LinkedHashMap<>();
    IntStream.range(0, 12).forEach(i -> many.put(50 - i, PRODUCT.views.lt(50 - i)));
    assertThat(shop.get(Aggregations.filters(many)).buckets())
        .allSatisfy(b -> assertThat(b.count()).isEqualTo(b.key().longValue()))
        .extracting(b -> b.key())
        .containsExactlyElementsOf(many.keySet());
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks Painless and bucket_selector")
  void filtersKeepTheirKeysWhenAPipelineDropsOrMovesBuckets(Engine engine) {
    var filters = Aggregations.filters(shelves());
    var crowded =
        Aggregations.bucketSelector(Script.of("params.n > 60"), Map.of("n", PRODUCT.docCount()));
    assertThat(Catalogue.on(engine).get(filters.with(crowded)).counts())
        .containsExactly(entry(Shelf.ACTIVE, count(Product::active)));
    assertThat(
            Catalogue.on(engine)
                .get(filters.with(Aggregations.bucketSort(PRODUCT.docCount().desc())))
                .counts())
        .containsExactly(
            entry(Shelf.ACTIVE, count(Product::active)),
            entry(Shelf.CHEAP, count(p -> p.price() < 300)));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks adjacency_matrix")
  void adjacencyMatrix(Engine engine) {
    assertThat(Catalogue.on(engine).get(Aggregations.adjacencyMatrix(shelves())).counts())
        .containsOnly(
            entry(Set.of(Shelf.CHEAP), count(p -> p.price() < 300)),
            entry(Set.of(Shelf.ACTIVE), count(Product::active)),
            entry(Set.of(Shelf.CHEAP, Shelf.ACTIVE), count(p -> p.price() < 300 && p.active())));
  }

  @EngineTest
  void intoNestedElementsAndBack(Engine engine) {
    var brands = PRODUCT.brand.terms();
    var products = PRODUCT.reviews.reverseNested().with(brands);
    var authors = PRODUCT.reviews.author.terms().with(products);
    var reviews = PRODUCT.reviews.nested().with(authors);
    Bucket<?> all = Catalogue.on(engine).get(reviews);
    assertThat(all.count()).isEqualTo(Catalogue.reviews().count());

    var byAuthor = Catalogue.on(engine).get(reviews).get(authors);
    assertThat(byAuthor.counts())
        .isEqualTo(Catalogue.counts(Catalogue.reviews().map(Review::author)));
    Map<Brand, Long> reviewedByAnn =
        Catalogue.counts(
            Catalogue.where(p -> p.reviews().stream().anyMatch(r -> r.author().equals("ann")))
                .map(Product::brand));
    assertThat(byAuthor.bucket("ann").orElseThrow().get(products).get(brands).counts())
        .isEqualTo(reviewedByAnn);
  }

  @EngineTest
  void reverseNestedGoesUpOneLevel(Engine engine) {
    var stars = PRODUCT.reviews.stars.sum();
    var answered = PRODUCT.reviews.replies.reverseNested().with(stars);
    var replies = PRODUCT.reviews.replies.nested().with(answered);
    var bucket = Catalogue.on(engine).get(PRODUCT.reviews.nested().with(replies)).get(replies);
    assertThat(bucket.count())
        .isEqualTo(Catalogue.reviews().mapToInt(r -> r.replies().size()).sum());
    assertThat(bucket.get(answered).get(stars))
        .isEqualTo(
            Catalogue.reviews().filter(r -> !r.replies().isEmpty()).mapToInt(Review::stars).sum());
  }
}
