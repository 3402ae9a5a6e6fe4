package dev.searchwright.sample;

import static dev.searchwright.sample.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Hybrid;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.CalendarInterval;
import java.io.PrintStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The searches behind the shop's pages. */
record Storefront(SearchClient client, Index<Product> products, PrintStream out) {

  void wellReviewedLaptops() {
    var avgPrice = PRODUCT.price.avg();
    var byBrand = PRODUCT.brand.terms().with(avgPrice).orderBy(avgPrice.desc());
    Search<Product> search =
        products
            .search()
            .where(PRODUCT.name.matchPhrase("light laptop"))
            .where(PRODUCT.price.between(100, 900))
            .where(PRODUCT.reviews.any(r -> r.stars.gte(4).and(r.verified.eq(true))))
            .sort(PRODUCT.price.desc())
            .size(5)
            .aggregate(byBrand);

    SearchResult<Product> result = run("Light laptops with a good, verified review", search);

    printHits(result);
    Table brands = new Table("brand", "products", "average price");
    for (var bucket : result.get(byBrand).buckets()) {
      brands.row(
          bucket.key().name(), Long.toString(bucket.count()), Table.amount(bucket.get(avgPrice)));
    }
    brands.print(out);
  }

  void facets() {
    var brand = Facet.of(PRODUCT.brand, List.of(Product.Brand.ACME));
    var category =
        Facet.of(PRODUCT.category, List.of(Product.Category.PHONE, Product.Category.CAMERA));
    Facets<Product> facets = Facets.of(brand, category);
    Search<Product> search =
        products
            .search()
            .where(ProductQuery.where().price(f -> f.lt(400)))
            .sort(PRODUCT.price.asc())
            .size(3);

    SearchResult<Product> result =
        run("Facets: Acme phones and cameras under 400", facets.applyTo(search));

    printHits(result);
    printFacet("brand", facets.get(result, brand));
    printFacet("category", facets.get(result, category));
  }

  void autocomplete() {
    var names = PRODUCT.typeAhead.complete("quiet sp").size(3);

    SearchResult<Product> result =
        run("Completions of \"quiet sp\"", products.search().suggest(names).suggestionsOnly());

    Table table = new Table("completion", "price");
    result
        .get(names)
        .options()
        .forEach(option -> table.row(option.text(), Table.amount(option.document().price())));
    table.print(out);
  }

  void hybrid() {
    Search<Product> speakers =
        products.search().where(PRODUCT.category.eq(Product.Category.SPEAKER));
    Search<Product> byWords = speakers.where(PRODUCT.name.match("quiet"));
    Search<Product> newest = speakers.sort(PRODUCT.added.desc());
    out.printf("%n== Hybrid search: speakers that are quiet, new, or best of all both%n%n");

    Table table = new Table("name", "rank by words", "rank by date");
    for (var hit : client.hybridSearch(Hybrid.of(byWords, newest).size(5)).hits()) {
      table.row(hit.document().name(), rank(hit.ranks().get(0)), rank(hit.ranks().get(1)));
    }
    table.print(out);
  }

  private static String rank(OptionalInt rank) {
    return rank.isPresent() ? Integer.toString(rank.getAsInt()) : "-";
  }

  void quarterlyDrillDown() {
    var avgPrice = ProductAggs.avg().price();
    var byBrand = ProductAggs.terms().brand().with(avgPrice);
    var byQuarter = PRODUCT.added.dateHistogram(CalendarInterval.QUARTER).with(byBrand);

    var quarters =
        run(
                "New products by quarter, then by brand",
                products.search().size(0).aggregate(byQuarter))
            .get(byQuarter)
            .buckets();

    long largest = quarters.stream().mapToLong(quarter -> quarter.count()).max().orElse(0);
    Table table = new Table("quarter", "average price", "products");
    for (var quarter : quarters) {
      table.row(
          DateTimeFormatter.ofPattern("yyyy 'Q'Q", Locale.ROOT)
              .format(quarter.key().atOffset(ZoneOffset.UTC)),
          "",
          Table.bar(quarter.count(), largest));
      for (var brand : quarter.get(byBrand).buckets()) {
        table.row(
            "  " + brand.key(),
            Table.amount(brand.get(avgPrice)),
            Table.bar(brand.count(), largest));
      }
    }
    table.print(out);
  }

  private SearchResult<Product> run(String title, Search<Product> search) {
    out.printf("%n== %s%n%n%s%n%n", title, search.toJson());
    return client.search(search);
  }

  private void printHits(SearchResult<Product> result) {
    Table table = new Table("sku", "name", "brand", "price");
    result
        .documents()
        .forEach(
            product ->
                table.row(
                    product.sku(),
                    product.name(),
                    product.brand().name(),
                    Table.amount(product.price())));
    table.print(out);
    out.printf(Locale.ROOT, "  (%d of %d)%n%n", result.documents().size(), result.total().value());
  }

  private <K> void printFacet(String title, List<FacetValue<K>> values) {
    long largest = values.stream().mapToLong(FacetValue::count).max().orElse(0);
    Table table = new Table(title, "products");
    values.forEach(
        value ->
            table.row(
                (value.ticked() ? "[x] " : "[ ] ") + value.value(),
                Table.bar(value.count(), largest)));
    table.print(out);
  }
}
