package dev.searchwright.bench;

import static dev.searchwright.bench.ItemFields.ITEM;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.Range;
import dev.searchwright.value.Script;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the cost of a request, and of its reply, grows with its size. */
final class Growth {
  private static final List<Integer> SIZES = List.of(20, 200, 2000);

  /** Each measurement handles this many elements in all, whatever the size. */
  private static final int ELEMENTS = 8_000;

  /** Takes each result, so that the work cannot be left out. */
  private static volatile int sink;

  private Growth() {}

  private static Map<String, IntUnaryOperator> work() {
    Map<String, IntUnaryOperator> work = new LinkedHashMap<>();
    work.put(
        "conditions", size -> grow(size, (search, i) -> search.where(above(i))).toJson().length());
    work.put(
        "sort keys",
        size -> grow(size, (search, i) -> search.sort(ITEM.price.asc())).toJson().length());
    work.put(
        "selected fields",
        size -> grow(size, (search, i) -> search.select(ITEM.price)).toJson().length());
    work.put(
        "suggesters",
        size ->
            grow(size, (search, i) -> search.suggest(ITEM.name.suggestTerms("word" + i)))
                .toJson()
                .length());
    work.put(
        "clauses of a bool",
        size -> repeat(size, ITEM.bool(), (bool, i) -> bool.should(above(i))).toString().length());
    work.put(
        "score functions",
        size ->
            repeat(
                    size,
                    Queries.functionScore(ITEM.matchAll()),
                    (query, i) -> query.add(ScoreFunction.weight(2, above(i))))
                .toString()
                .length());
    work.put(
        "script parameters",
        size ->
            repeat(size, Script.of("1"), (script, i) -> script.param("p" + i, i))
                .toString()
                .length());
    work.put("sibling filters", size -> filters(size).toJson().length());
    work.put(
        "child filters",
        size ->
            repeat(
                    size,
                    ITEM.brand.terms(),
                    (terms, i) -> terms.with(Aggregations.filter(above(i))))
                .toString()
                .length());
    work.put(
        "pipelines",
        size ->
            repeat(
                    size,
                    ITEM.price.histogram(1),
                    (series, i) -> series.with(ITEM.price.sum().serialDiff(i + 1)))
                .toString()
                .length());
    work.put("reading sibling filters", Growth::readFilters);
    work.put("reading ranges", Growth::readRanges);
    return work;
  }

  static void run() throws Exception {
    Markdown.header(
        "for each element",
        SIZES.stream().map(size -> size + " of them").toList(),
        "largest against smallest");
    for (Map.Entry<String, IntUnaryOperator> work : work().entrySet()) {
      List<Double> seconds =
          Timing.medians(
              Timing.rounds(7),
              SIZES.stream()
                  .<Timing.Work>map(
                      size ->
                          () ->
                              sink =
                                  IntStream.range(0, ELEMENTS / size)
                                      .map(round -> work.getValue().applyAsInt(size))
                                      .sum())
                  .toList());
      Markdown.row(
          work.getKey(),
          Markdown.each("%.2f µs", seconds.stream().map(each -> each * 1e6 / ELEMENTS).toList()),
          String.format(Locale.ROOT, "%.1f", seconds.get(SIZES.size() - 1) / seconds.get(0)));
    }
    if (sink == 0) {
      throw new IllegalStateException("The work gave no result");
    }
  }

  private static int readFilters(int size) {
    SearchResult<Item> result =
        read(
            filters(size),
            joined(size, i -> "\"filter" + (i == 0 ? "" : "_" + (i + 1)) + "\":{\"doc_count\":1}"));
    return IntStream.range(0, size)
        .map(i -> (int) result.get(Aggregations.filter(above(i))).count())
        .sum();
  }

  private static int readRanges(int size) {
    var ranges = ITEM.price.range(IntStream.range(0, size).mapToObj(Range::gte).toList());
    var buckets =
        read(
                ITEM.search().aggregate(ranges),
                "\"range_price\":{\"buckets\":["
                    + joined(size, i -> "{\"key\":\"" + i + "\",\"doc_count\":1}")
                    + "]}")
            .get(ranges);
    return IntStream.range(0, size)
        .map(i -> (int) buckets.bucket(Range.gte(i)).orElseThrow().count())
        .sum();
  }

  private static SearchResult<Item> read(Search<Item> search, String aggregations) {
    return search.read(
        new ByteArrayInputStream(
            ("{\"hits\":{},\"aggregations\":{" + aggregations + "}}")
                .getBytes(StandardCharsets.UTF_8)));
  }

  private static String joined(int size, IntFunction<String> element) {
    return IntStream.range(0, size).mapToObj(element).collect(Collectors.joining(","));
  }

  private static Query<Item> above(int price) {
    return ITEM.price.gt(price);
  }

  private static Search<Item> filters(int size) {
    return grow(size, (search, i) -> search.aggregate(Aggregations.filter(above(i))));
  }

  private static Search<Item> grow(int size, BiFunction<Search<Item>, Integer, Search<Item>> step) {
    return repeat(size, ITEM.search(), step);
  }

  private static <T> T repeat(int size, T start, BiFunction<T, Integer, T> step) {
    T value = start;
    for (int i = 0; i < size; i++) {
      value = step.apply(value, i);
    }
    return value;
  }
}
