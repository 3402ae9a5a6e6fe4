package dev.searchwright.it.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.HourlySalesRollup.HOURLY_SALES;
import static dev.searchwright.fixtures.summaries.IslandDaysRollup.ISLAND_DAYS;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.fixtures.summaries.VisitFields.VISIT;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.OrderFields.ORDER;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.fixtures.summaries.BasketsPivot;
import dev.searchwright.fixtures.summaries.LastPurchasesPivot;
import dev.searchwright.fixtures.summaries.RegularsPivot;
import dev.searchwright.fixtures.summaries.SizesPivot;
import dev.searchwright.fixtures.summaries.TagVisitsPivot;
import dev.searchwright.fixtures.summaries.ZonedPivot;
import dev.searchwright.it.engine.Distribution;
import dev.searchwright.it.engine.NeedsDistributions;
import dev.searchwright.it.host.Commands;
import dev.searchwright.it.host.Jdk;
import dev.searchwright.pivot.EngineJobs;
import dev.searchwright.pivot.PivotDefinition;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No test engine runs Elasticsearch's jobs, but its own parsers can judge their bodies. */
class StrictParsersTest {
  @Test
  @NeedsDistributions
  void theyAcceptEachBodyAndRefuseWrongOnes(@TempDir Path folder) throws IOException {
    List<String> bodies = new ArrayList<>();
    List<PivotDefinition<?, ?>> pivots =
        List.of(
            PIVOT,
            PIVOT.where(ORDER.price.gt(1)).pageSize(65_536).documentsPerSecond(50),
            TagVisitsPivot.PIVOT,
            ZonedPivot.PIVOT.from(VISIT.index("a,b*")),
            BasketsPivot.PIVOT,
            SizesPivot.PIVOT,
            RegularsPivot.PIVOT,
            LastPurchasesPivot.PIVOT.where(PURCHASE.amount.gt(1)));
    pivots.forEach(pivot -> bodies.add("transform " + pivot.toJson(ELASTICSEARCH)));
    pivots.forEach(
        pivot ->
            bodies.add(
                "update "
                    + update(
                        pivot,
                        pivot
                            .toJson(ELASTICSEARCH)
                            .replaceFirst(
                                "\\{",
                                pivot.toJson(ELASTICSEARCH).contains("retention")
                                    ? "{"
                                    : "{\"retention_policy\":{},"))));
    Stream.of(SENSOR, CLIMATE, HOURLY_SALES, ISLAND_DAYS)
        .forEach(rollup -> bodies.add("rollup " + rollup.toJson(ELASTICSEARCH)));
    List<String> verdicts = new ArrayList<>(Collections.nCopies(bodies.size(), "accepted"));
    bodies.add(
        "transform " + PIVOT.toJson(ELASTICSEARCH).replace("\"dest\"", "\"extra\":1,\"dest\""));
    bodies.add("rollup " + SENSOR.toJson(ELASTICSEARCH).replace("*/30", "61"));
    verdicts.addAll(List.of("refused", "refused"));
    Path home = Distribution.ELASTICSEARCH.folder();

    String output =
        Commands.run(
                new ProcessBuilder(
                    Jdk.running().tool("java").toString(),
                    "-cp",
                    home.resolve("lib")
                        + "/*"
                        + File.pathSeparator
                        + home.resolve("modules/x-pack-core")
                        + "/*",
                    "src/test/resources/pivot/StrictParsers.java",
                    Files.write(folder.resolve("bodies"), bodies).toString()))
            .assertSuccess()
            .output();

    assertThat(
            output
                .lines()
                .filter(line -> line.startsWith("verdict"))
                .map(line -> line.split(" ", -1)[1]))
        .as(output)
        .containsExactlyElementsOf(verdicts);
    // An update compares its groups and metrics with the form in which the engine gives them back.
    List<String> stored =
        output
            .lines()
            .filter(line -> line.startsWith("stored "))
            .map(line -> line.substring(7))
            .toList();
    assertThat(
            IntStream.range(0, pivots.size()).mapToObj(i -> update(pivots.get(i), stored.get(i))))
        .allMatch(body -> body.contains("max_page_search_size"));
  }

  /** The body that updates a transform which the engine has in this form. */
  private static String update(PivotDefinition<?, ?> pivot, String stored) {
    List<String> bodies = new ArrayList<>();
    try (SearchClient client =
        Replay.builder(
                request -> {
                  bodies.add(Bench.text(request.body()));
                  return Bench.reply(200, "{\"transforms\":[" + stored + "]}");
                })
            .dialect(ELASTICSEARCH)
            .build()) {
      new EngineJobs(client).update(pivot);
    }
    return bodies.get(1);
  }
}
