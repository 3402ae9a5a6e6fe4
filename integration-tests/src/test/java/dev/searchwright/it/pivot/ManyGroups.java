package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.CustomerStatsFields.CUSTOMER_STATS;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.OrderFields.ORDER;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.CustomerStats;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Index;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import shop.Order;

/**
 * Pivots 200,000 groups in a JVM with 64 MiB of heap. Its name keeps it out of {@code mvn verify}:
 * run it with {@code -Dtest=ManyGroups}.
 */
final class ManyGroups {
  private static final int GROUPS = 200_000;

  @EngineTest
  void fitInASmallHeap(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Order> orders = bench.engine.load(ORDER, List.of());
    bench.client.bulk(
        orders,
        IntStream.range(0, GROUPS + 1000)
            .mapToObj(n -> new Order("o" + n, "customer" + n % GROUPS, 2, 1, Instant.EPOCH)));
    bench.client.refresh(orders);
    Index<CustomerStats> stats = CUSTOMER_STATS.index(bench.name());

    String output =
        Commands.run(
                new ProcessBuilder(
                    Jdk.running().tool("java").toString(),
                    "-Xmx64m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    ManyGroups.class.getName(),
                    engine.uri().toString(),
                    orders.indexName(),
                    stats.indexName()))
            .assertSuccess()
            .output();

    System.out.println(engine.kind() + ": " + output.strip());
    assertThat(output).contains("streamed 200000", "rows=200000");
    assertThat(bench.client.count(stats.search())).isEqualTo(GROUPS);
    assertThat(bench.client.count(stats.search().where(CUSTOMER_STATS.spent.eq(4))))
        .isEqualTo(1000);
  }

  public static void main(String[] arguments) {
    var pivot = PIVOT.from(ORDER.index(arguments[1])).into(arguments[2]);
    try (SearchClient client = SearchClient.connect(URI.create(arguments[0]))) {
      PivotRunner runner = new PivotRunner(client);
      System.out.println("streamed " + runner.rows(pivot).count() + ", then " + runner.run(pivot));
    }
  }
}
