package dev.searchwright.it.aggregation;

import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.it.aggregation.Catalogue.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import shop.Product;
import shop.Product.Brand;

class FacetsTest {
  private static final Map<String, Query<Product>> BANDS =
      new TreeMap<>(Map.of("cheap", PRODUCT.price.lt(300), "dear", PRODUCT.price.gte(300)));

  private static String band(Product product) {
    return product.price() < 300 ? "cheap" : "dear";
  }

  private static <T> Set<T> some(Random random, List<T> values) {
    return new HashSet<>(values.stream().filter(value -> random.nextInt(3) == 0).toList());
  }

  @EngineTest
  void hitsObeyAllTicksAndCountsAllButTheirOwn(Engine engine) {
    var shop = Catalogue.on(engine);
    Random random = new Random(11);
    for (int round = 0; round < 12; round++) {
      Set<Brand> brands = some(random, List.of(Brand.values()));
      Set<String> tags = some(random, List.of("tag0", "tag1", "iron", "rare1", "unknown"));
      Set<String> bands = some(random, List.of("cheap", "dear"));
      var brand = Facet.of(PRODUCT.brand, brands);
      var tag = Facet.of(PRODUCT.tags, tags, 2);
      var price = Facet.ofChoices(BANDS, bands);
      var facets = Facets.of(brand, tag, price);
      var result =
          shop.client()
              .search(
                  facets.applyTo(shop.index().search().where(PRODUCT.active.eq(true)).size(200)));

      Predicate<Product> byBrand = p -> brands.isEmpty() || brands.contains(p.brand());
      Predicate<Product> byTag = p -> tags.isEmpty() || !Collections.disjoint(tags, p.tags());
      Predicate<Product> byBand = p -> bands.isEmpty() || bands.contains(band(p));
      assertThat(result.documents())
          .containsExactlyInAnyOrderElementsOf(
              Catalogue.where(byBrand.and(byTag).and(byBand).and(Product::active)).toList());
      check(facets.get(result, brand), brands, byTag.and(byBand), (p, value) -> p.brand() == value);
      check(
          facets.get(result, tag),
          tags,
          byBrand.and(byBand),
          (p, value) -> p.tags().contains(value));
      check(
          facets.get(result, price),
          bands,
          byBrand.and(byTag),
          (p, value) -> band(p).equals(value));
      assertThat(facets.get(result, price))
          .extracting(FacetValue::value)
          .containsExactly("cheap", "dear");
      assertThat(facets.get(result, tag)).hasSizeBetween(2, 2 + tags.size());
    }
  }

  private static <K> void check(
      List<FacetValue<K>> boxes,
      Set<K> ticked,
      Predicate<Product> others,
      BiPredicate<Product, K> has) {
    assertThat(boxes)
        .filteredOn(FacetValue::ticked)
        .extracting(FacetValue::value)
        .containsExactlyInAnyOrderElementsOf(ticked);
    assertThat(boxes)
        .allSatisfy(
            box ->
                assertThat(box.count())
                    .isEqualTo(
                        count(others.and(Product::active).and(p -> has.test(p, box.value())))));
  }

  @EngineTest
  void aTickIsItsValueHoweverItIsSpelt(Engine engine) {
    var specimens = KeysTest.specimens(engine);
    var cost = Facet.of(SPECIMEN.cost, List.of(new BigDecimal("9.990"), new BigDecimal("9.99")));
    var elsewhere = KeysTest.FIRST.seen().withOffsetSameInstant(ZoneOffset.ofHours(-7));
    var seen = Facet.of(SPECIMEN.seen, List.of(elsewhere));
    var facets = Facets.of(cost, seen);
    var result = specimens.client().search(facets.applyTo(specimens.index().search()));
    long hits = result.total().value();
    assertThat(hits).isPositive();
    assertThat(facets.get(result, cost))
        .containsExactly(new FacetValue<>(new BigDecimal("9.99"), hits, true));
    assertThat(facets.get(result, seen))
        .containsExactly(
            new FacetValue<>(elsewhere.withOffsetSameInstant(ZoneOffset.UTC), hits, true));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Facet.of(SPECIMEN.precise, List.of()))
        .withMessageContaining("use Facet.ofChoices");
  }

  @EngineTest
  void countsObeyAnEarlierPostFilter(Engine engine) {
    var shop = Catalogue.on(engine);
    var brand = Facet.of(PRODUCT.brand, Set.of(Brand.ACME));
    var facets = Facets.of(brand);
    var search =
        shop.index().search().where(PRODUCT.active.eq(true)).postFilter(PRODUCT.stock.lt(4));
    var boxes = facets.get(shop.client().search(facets.applyTo(search)), brand);
    check(boxes, Set.of(Brand.ACME), p -> p.stock() < 4, (p, value) -> p.brand() == value);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> facets.get(shop.client().search(search), brand))
        .withMessageContaining("applyTo");
  }
}
