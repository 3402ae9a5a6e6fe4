package dev.searchwright.golden;

import static dev.searchwright.golden.HourlyRollup.HOURLY;
import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.EXACT;
import static dev.searchwright.golden.Operands.SCRIPT;
import static dev.searchwright.golden.Operands.TEXT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.query.SortMode;
import dev.searchwright.search.Search;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The searches that only a client or a runner writes. */
final class ClientCases {
  private static final Pattern SEARCH = Pattern.compile(".*(_search|_msearch|_count|_by_query)");

  private ClientCases() {}

  static Cases<Consumer<SearchClient>> all() {
    Search<Item> lamps = ITEM.search().where(TEXT);
    var weight = HOURLY.weight.avg();
    Cases<Consumer<SearchClient>> c = new Cases<>();
    c.add("count", client -> client.count(lamps.postFilter(EXACT).size(3).minScore(1)));
    c.add(
        "multi-search",
        client ->
            client.multiSearch(
                lamps.routing("r"), ITEM.search().where(ITEM.vector.knn(new float[] {1, 0}, 3))));
    c.add("delete by query", client -> client.deleteByQuery(ITEM, EXACT));
    c.add("update by query", client -> client.updateByQuery(ITEM, TEXT.and(EXACT), SCRIPT));
    c.add("stream", client -> client.stream(ITEM.search().where(EXACT)).forEach(item -> {}));
    c.add(
        "stream by relevance",
        client -> client.stream(lamps.aggregate(ITEM.price.avg())).forEach(item -> {}));
    c.add(
        "stream by keys",
        client ->
            client
                .streamHits(
                    lamps.sort(ITEM.sizes.asc().mode(SortMode.AVG), ITEM.added.desc()).size(7))
                .forEach(hit -> {}));
    c.add(
        "stream of buckets",
        client ->
            client.stream(lamps, Aggregations.composite(ITEM.tags.termsSource()))
                .forEach(bucket -> {}));
    c.add(
        "pivot",
        client -> new PivotRunner(client).preview(ItemStatsPivot.PIVOT.where(TEXT.and(EXACT))));
    c.add("pivot of estimates", client -> new PivotRunner(client).preview(TagStatsPivot.PIVOT));
    c.add(
        "rollup metrics",
        client ->
            new RollupRunner(client)
                .search(
                    HOURLY
                        .search()
                        .where(
                            HOURLY
                                .colour
                                .in(Item.Colour.RED)
                                .and(HOURLY.added.gte(APRIL))
                                .and(HOURLY.stock.exists().negate()))
                        .aggregate(
                            weight,
                            HOURLY.weight.valueCount(),
                            HOURLY.price.min(),
                            HOURLY.price.sum())));
    c.add(
        "rollup buckets",
        client ->
            new RollupRunner(client)
                .search(
                    HOURLY
                        .search()
                        .aggregate(
                            HOURLY
                                .added
                                .dateHistogram(Duration.ofDays(1))
                                .with(
                                    HOURLY.colour.terms().with(weight).orderBy(weight.desc()),
                                    HOURLY.stock.histogram(10),
                                    HOURLY.price.sum().cumulativeSum()),
                            Aggregations.filter(HOURLY.colour.eq(Item.Colour.GREEN))
                                .with(weight))));
    return c;
  }

  /** The body of the first search that an action sends, on one line. Nothing leaves the JVM. */
  static String firstSearch(Consumer<SearchClient> action, Dialect dialect) {
    List<String> bodies = new ArrayList<>();
    Transport engine =
        request -> {
          String path = request.uri().getPath();
          if (SEARCH.matcher(path).matches()) {
            bodies.add(new String(request.body(), UTF_8).strip().replace('\n', ' '));
          } else if (path.endsWith("_field_caps")) {
            return reply(200, capabilities(request.uri()));
          } else if (path.endsWith("_pit") || path.endsWith("point_in_time")) {
            return reply(
                200, "{\"" + (dialect == Dialect.OPENSEARCH ? "pit_id" : "id") + "\":\"p\"}");
          }
          return reply(
              404,
              "{\"error\":{\"type\":\"index_not_found_exception\",\"reason\":\"none\"},\"status\":404}");
        };
    try (SearchClient client =
        SearchClient.builder(URI.create("http://localhost:9200"))
            .dialect(dialect)
            .transport(engine)
            .build()) {
      action.accept(client);
    } catch (SearchException refused) {
      if (bodies.isEmpty()) {
        throw refused;
      }
    }
    return bodies.get(0);
  }

  /** Says that every field that is asked for is mapped. */
  private static String capabilities(URI request) {
    String names = request.getQuery().replaceFirst(".*\\bfields=([^&]*).*", "$1");
    return Stream.of(names.split(",", -1))
        .map(name -> "\"" + name + "\":{\"keyword\":{}}")
        .collect(Collectors.joining(",", "{\"fields\":{", "}}"));
  }

  private static Transport.Response reply(int status, String json) {
    return new Transport.Response(status, Map.of(), json.getBytes(UTF_8));
  }
}
