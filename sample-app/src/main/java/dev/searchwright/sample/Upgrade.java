package dev.searchwright.sample;

import static dev.searchwright.sample.StemmedProductFields.STEMMED_PRODUCT;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.Migration;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.io.PrintStream;
import java.util.Locale;

/** The shop's next version, in which a search for "laptops" finds a laptop. */
record Upgrade(SearchClient client, ScratchIndexes indexes, PrintStream out) {

  /** What has changed. A migration keeps the fields that a class lacks. */
  @Document(index = "products", name = "StemmedProduct")
  record StemmedProduct(@Id String sku, @Text(analyzer = "english") String name) {}

  void stemNames(Index<Product> live) {
    Index<StemmedProduct> products = STEMMED_PRODUCT.index(live.indexName());
    Search<StemmedProduct> plural = products.search().where(STEMMED_PRODUCT.name.match("laptops"));
    out.printf("%n== A migration of the live index to another analyzer%n%n");

    long before = client.count(plural);
    Migration done = client.migrate(products);
    indexes.replace(live, done);

    done.plan().changes().forEach(change -> out.println("  " + change));
    out.printf(
        Locale.ROOT,
        "  \"laptops\" found %d before, and finds %d now%n",
        before,
        client.count(plural));
  }
}
