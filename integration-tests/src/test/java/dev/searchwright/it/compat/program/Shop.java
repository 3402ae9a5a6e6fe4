package dev.searchwright.it.compat.program;

import static dev.searchwright.it.compat.program.SaleFields.SALE;

import dev.searchwright.client.SearchClient;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupDefinition;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;

/**
 * What the release stores, and what today's code carries on with. Each index starts with the
 * prefix.
 */
public record Shop(SearchClient client, String prefix) {
  /** The number of sales that {@link #main} stores. */
  public static final int STORED = 6;

  /**
   * Stores sales and their summaries, and prints a cursor. It takes an engine's URI and a prefix.
   */
  public static void main(String[] arguments) {
    try (SearchClient client = SearchClient.connect(URI.create(arguments[0]))) {
      Shop shop = new Shop(client, arguments[1]);
      client.createIndex(shop.sales());
      client.bulk(shop.sales(), Sale.numbers(0, STORED));
      client.refresh(shop.sales());
      shop.pivotRunner(STORED).sync(shop.pivot());
      shop.rollupRunner(STORED).run(shop.rollup());
      System.out.print(
          client
              .search(shop.dearestFirst().size(3).after(Cursor.START))
              .nextCursor()
              .orElseThrow());
    }
  }

  public Index<Sale> sales() {
    return SALE.index(prefix + "-sales");
  }

  /** Sorted by a field and by nested elements under a condition, which the cursor hashes. */
  public Search<Sale> dearestFirst() {
    return sales()
        .search()
        .sort(
            SALE.price.desc(), SALE.notes.sort(n -> n.stars.asc(), n -> n.author.in("eve", "al")));
  }

  /** Has a condition, which the checkpoint hashes. It leaves out the first sale. */
  public PivotDefinition<Sale, Spending> pivot() {
    return SpendingPivot.PIVOT
        .from(sales())
        .into(prefix + "-pivot")
        .where(
            SALE.title
                .match("café chair")
                .and(SALE.ids("s0").negate())
                .and(SALE.price.between(0.1, 99)));
  }

  public RollupDefinition<Sale, Hours> rollup() {
    return HoursRollup.HOURS.from(sales()).into(prefix + "-rollup");
  }

  /** A runner whose clock stands just before the sale of this number. */
  public PivotRunner pivotRunner(int next) {
    return new PivotRunner(client).checkpointIndex(prefix + "-checkpoints").clock(before(next));
  }

  /** A runner whose clock stands just before the sale of this number. */
  public RollupRunner rollupRunner(int next) {
    return new RollupRunner(client).checkpointIndex(prefix + "-checkpoints").clock(before(next));
  }

  private static Clock before(int sale) {
    return Clock.fixed(Sale.number(sale).placed().minus(Duration.ofMinutes(5)), ZoneOffset.UTC);
  }
}
