package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.pivot.SummaryDefinition;
import dev.searchwright.query.Query;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes every case as the golden files hold it: on a line, with a tab after its name. */
public final class Pinned {
  private static final Pattern DEFINITION = Pattern.compile("\"definition\":\"([^\"]+)\"");

  private Pinned() {}

  /** Writes {@code hashed.tsv} and {@code sent.tsv} into the folder given. */
  public static void main(String[] arguments) throws IOException {
    write(hashed(), Path.of(arguments[0], "hashed.tsv"));
    write(sent(), Path.of(arguments[0], "sent.tsv"));
  }

  /** What users have stored, and what that is made from. None of it may ever change. */
  static Map<String, String> hashed() {
    Map<String, String> texts = new LinkedHashMap<>();
    queries()
        .forEach(
            (name, query) -> {
              texts.put("query: " + name, query.toString());
              texts.put(
                  "pivot with query: " + name, fingerprint(ItemStatsPivot.PIVOT.where(query)));
            });
    SortCases.all()
        .forEach(
            (name, sort) -> {
              texts.put("sort: " + name, sort.toString());
              texts.put(
                  "cursor: " + name, cursor(ITEM.search().sort(sort), "1.50,\"é\"").toString());
            });
    texts.put("cursor: no keys", cursor(ITEM.search(), "1.0E-4,\"a\"").toString());
    texts.put("cursor: id", cursor(ITEM.search().sort(ITEM.id.desc()), "\"a\\\"\"").toString());
    texts.put(
        "cursor: several keys",
        cursor(
                ITEM.search().sort(ITEM.tags.asc(), ITEM.views.desc(), ITEM.byScore()),
                "null,-9223372036854775808,2.0,\"a\"")
            .toString());
    summaries().forEach((name, summary) -> texts.put("definition: " + name, fingerprint(summary)));
    return texts;
  }

  /** Whole bodies. That for OpenSearch is listed only where it differs. */
  static Map<String, String> sent() {
    Map<String, String> texts = new LinkedHashMap<>();
    queries()
        .forEach((name, query) -> put(texts, "query: " + name, ITEM.search().where(query)::toJson));
    SortCases.all()
        .forEach(
            (name, sort) -> {
              Search<Item> sorted = ITEM.search().sort(sort);
              put(texts, "sort: " + name, sorted::toJson);
              put(
                  texts,
                  "next page: " + name,
                  sorted.after(Cursor.parse(cursor(sorted, "1.50,\"é\"").toString()))::toJson);
            });
    Cases<RootAggregation<Item, ?>> aggregations = new Cases<>();
    MetricCases.addTo(aggregations);
    BucketCases.addTo(aggregations);
    PipelineCases.addTo(aggregations);
    aggregations.forEach(
        (name, aggregation) ->
            put(texts, "aggregation: " + name, ITEM.search().aggregate(aggregation)::toJson));
    SearchCases.all().forEach((name, search) -> put(texts, "search: " + name, search::toJson));
    ClientCases.all()
        .forEach(
            (name, action) ->
                put(texts, "client: " + name, dialect -> ClientCases.firstSearch(action, dialect)));
    put(texts, "job: pivot", ItemStatsPivot.PIVOT.where(Operands.EXACT)::toJson);
    put(texts, "job: rollup", HourlyRollup.HOURLY::toJson);
    put(texts, "mapping", ITEM::mappingJson);
    return texts;
  }

  static void write(Map<String, String> texts, Path file) throws IOException {
    StringBuilder lines = new StringBuilder();
    texts.forEach((name, text) -> lines.append(name).append('\t').append(text).append('\n'));
    Files.writeString(file, lines);
  }

  private static void put(Map<String, String> texts, String name, Function<Dialect, String> json) {
    String elasticsearch = json.apply(Dialect.ELASTICSEARCH);
    String openSearch = json.apply(Dialect.OPENSEARCH);
    texts.put(name, elasticsearch);
    if (!openSearch.equals(elasticsearch)) {
      texts.put(name + ", on OpenSearch", openSearch);
    }
  }

  private static Cases<Query<Item>> queries() {
    Cases<Query<Item>> queries = new Cases<>();
    FieldQueryCases.addTo(queries);
    TextQueryCases.addTo(queries);
    CompoundQueryCases.addTo(queries);
    return queries;
  }

  private static Cases<SummaryDefinition<?, ?>> summaries() {
    Cases<SummaryDefinition<?, ?>> c = new Cases<>();
    c.add("pivot", ItemStatsPivot.PIVOT);
    c.add("pivot of another source", ItemStatsPivot.PIVOT.from(ITEM.index("items-*")));
    c.add(
        "pivot at another pace",
        ItemStatsPivot.PIVOT.into("other").named("other").pageSize(10).documentsPerSecond(5));
    c.add("continuous pivot", TagStatsPivot.PIVOT);
    c.add("rollup", HourlyRollup.HOURLY);
    c.add("rollup by calendar", DailyRollup.DAILY);
    return c;
  }

  private static String fingerprint(SummaryDefinition<?, ?> summary) {
    return DEFINITION.matcher(summary.toString()).results().findFirst().orElseThrow().group(1);
  }

  /** The cursor after a first page whose one hit has these sort values. */
  private static Cursor cursor(Search<Item> search, String sortValues) {
    String reply =
        "{\"hits\":{\"hits\":[{\"_index\":\"items\",\"_id\":\"a\",\"_source\":{},\"sort\":["
            + sortValues
            + "]}]}}";
    return search
        .size(1)
        .after(Cursor.START)
        .read(new ByteArrayInputStream(reply.getBytes(UTF_8)))
        .nextCursor()
        .orElseThrow();
  }
}
