package dev.searchwright.it.compat.program;

import static dev.searchwright.it.compat.program.HoursRollup.HOURS;
import static dev.searchwright.it.compat.program.SaleFields.SALE;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.ConflictException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.Versioned;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Facet;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Range;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Uses the client and each kind of result, and prints what it gets. */
public final class Tour {
  private final SearchClient client;
  private final Shop shop;
  private final Index<Sale> sales;

  private Tour(Shop shop) {
    this.client = shop.client();
    this.shop = shop;
    this.sales = shop.sales();
  }

  /** Takes an engine's URI and a prefix for index names. */
  public static void main(String[] arguments) {
    try (SearchClient client =
        SearchClient.builder(URI.create(arguments[0]))
            .mapper(DocumentMapper.of(new ObjectMapper()))
            .timeout(Duration.ofMinutes(2))
            .retries(3, Duration.ofMillis(50))
            .gzip()
            .build()) {
      Tour tour = new Tour(new Shop(client, arguments[1]));
      tour.write();
      tour.hits();
      tour.aggregations();
      tour.summaries();
    }
  }

  private void write() {
    client.createIndex(sales);
    print("index", client.indexExists(sales), client.verify(sales));
    print(
        "bulk",
        client.bulk(
            sales,
            Sale.numbers(0, 6).stream(),
            BulkOptions.of(SALE)
                .batchSize(4)
                .onProgress(p -> print("progress", p.written(), p.failed()))));
    print(
        "created",
        client.index(sales, Sale.number(9), WriteOptions.defaults().createOnly()).created());
    Versioned<Sale> read = client.getVersioned(sales, "s9").orElseThrow();
    WriteOptions unchanged = WriteOptions.defaults().ifUnchanged(read.version());
    print(
        "updated",
        client
            .update(sales, "s9", Update.of(SALE).set(SALE.price, 5).clear(SALE.customer), unchanged)
            .changed(),
        client.get(sales, "s9"));
    try {
      client.delete(sales, "s9", unchanged);
    } catch (ConflictException e) {
      print("conflict", e.status(), e.type());
    }
    try {
      client.bulk(sales, Sale.numbers(0, 1), BulkOptions.of(SALE).createOnly());
    } catch (BulkException e) {
      print("refused", e.written(), e.failures().get(0).id(), e.failures().get(0).status());
    }
    print(
        "deleted",
        client.delete(sales, "s9"),
        client.exists(sales, "s9"),
        client.multiGet(sales, List.of("s1", "s9")));
    client.refresh(sales);
  }

  private void hits() {
    var notes = SALE.notes.innerHits(n -> n.stars.gte(4));
    Search<Sale> lamps =
        sales
            .search()
            .where(SaleQuery.where().title(f -> f.match("café").named("lamp")).and(notes))
            .highlight(SALE.title.highlight())
            .explain();
    Hit<Sale> hit = client.search(lamps).hits().get(0);
    print(
        "hit",
        hit.id(),
        hit.document(),
        hit.highlights(SALE.title),
        hit.matchedQueries(),
        hit.innerHits(notes).hits().get(0).element(),
        hit.explanation().isPresent());
    Search<Sale> byId = sales.search().sort(SALE.id.asc());
    Row<Sale> row = client.searchAsync(byId.select(SALE.due, SALE.fee)).join().rows().get(1);
    print("row", row.get(SALE.due), row.getAll(SALE.fee));
    print(
        "group",
        client
            .search(byId.collapse(Collapse.by(SALE.kind).group(2)))
            .hits()
            .get(0)
            .group()
            .total());
    print("several", client.multiSearch(lamps, byId).get(byId).total(), client.count(lamps));
    try (Stream<Sale> all = client.stream(shop.dearestFirst().size(4))) {
      print("stream", all.map(Sale::id).toList());
    }
    var spelling = SALE.title.suggestTerms("chiar");
    var hints = SALE.hint.complete("lamp b");
    SearchResult<Sale> suggested = client.search(byId.suggest(spelling, hints));
    print(
        "suggestions",
        suggested.get(spelling).options().get(0).text(),
        suggested.get(hints).options().get(0).document().id());
  }

  private void aggregations() {
    var sum = SaleAggs.sum().price();
    var kinds = SALE.kind.terms().with(sum).orderBy(sum.desc(), BucketOrder.keyAsc());
    var hours = SALE.placed.dateHistogram(Duration.ofHours(2)).with(sum, sum.cumulativeSum());
    var best = hours.maxBucket(sum);
    var stats = SALE.price.extendedStats();
    var ranges = SALE.price.range(List.of(Range.lt(15), Range.gte(15)));
    var notes = SALE.notes.nested().with(SALE.notes.stars.percentiles(100));
    var newest = SALE.topHits().size(1).sort(SALE.placed.desc());
    var customer = Facet.of(SALE.customer, List.of("ann"));
    var facets = Facets.of(customer);
    SearchResult<Sale> result =
        client.search(
            facets.applyTo(
                sales
                    .search()
                    .aggregate(
                        kinds,
                        hours,
                        best,
                        stats,
                        ranges,
                        notes,
                        newest,
                        SALE.due.max(),
                        SALE.shop.geoBounds())));
    print(
        "terms",
        result.get(kinds).counts(),
        result.get(kinds).otherCount(),
        result.get(kinds).buckets().get(0).get(sum));
    print(
        "pipelines", result.get(hours).buckets().get(2).get(sum.cumulativeSum()), result.get(best));
    print(
        "metrics",
        result.get(stats).avg(),
        result.get(stats).sumOfSquares(),
        result.get(SALE.due.max()),
        result.get(SALE.shop.geoBounds()));
    print(
        "buckets",
        result.get(ranges).counts(),
        result.get(notes).get(SALE.notes.stars.percentiles(100)).toMap(),
        result.get(newest).documents().get(0).id());
    print("facets", facets.get(result, customer));
    var fee = SALE.fee.termsSource();
    print(
        "composite",
        client.stream(sales.search(), Aggregations.composite(fee).size(4))
            .map(bucket -> bucket.key().get(fee))
            .toList());
  }

  private void summaries() {
    PivotRunner pivots = shop.pivotRunner(6);
    print(
        "pivot",
        pivots.sync(shop.pivot()).rows(),
        pivots.preview(shop.pivot()),
        pivots.checkpoint(shop.pivot()),
        pivots.reset(shop.pivot()));
    RollupRunner rollups = shop.rollupRunner(6);
    print(
        "rollup",
        rollups.run(shop.rollup()).documents(),
        rollups.search(shop.rollup().search().aggregate(HOURS.price.avg())).get(HOURS.price.avg()));
  }

  private static void print(String label, Object... values) {
    System.out.println(label + " " + List.of(values));
  }
}
