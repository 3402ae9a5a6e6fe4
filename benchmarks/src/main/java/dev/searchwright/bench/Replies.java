package dev.searchwright.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The replies that every contender reads. They have typed keys, which the official clients need.
 */
final class Replies {
  private static final String HEAD =
      "{\"took\":3,\"timed_out\":false,\"_shards\":{\"total\":1,\"successful\":1,\"skipped\":0,\"failed\":0},";
  private static final String TERMS =
      "{\"doc_count_error_upper_bound\":0,\"sum_other_doc_count\":0,\"buckets\":[%s]}";

  private Replies() {}

  /** 100 hits. */
  static byte[] hits() {
    return utf8(HEAD + hits(100) + "}");
  }

  private static String hits(int count) {
    ObjectMapper mapper = Item.mapper();
    String hits =
        joined(
            count,
            n ->
                format(
                    "{\"_index\":\"items\",\"_id\":\"sku-%d\",\"_score\":%s,\"_source\":%s}",
                    n, 9f / (n + 1), mapper.valueToTree(Item.numbered(n))));
    return "\"hits\":{\"total\":{\"value\":5000,\"relation\":\"eq\"},\"max_score\":9.0,\"hits\":["
        + hits
        + "]}";
  }

  /**
   * The answer to the contenders' request: hits with sort values, and 10 brands with an average.
   */
  static String page(int count, boolean typedKeys) {
    String hits =
        hits(count)
            .replaceAll("score\":[\\d.]+", "score\":null")
            .replaceAll("(\"price\":([\\d.]+)[^}]*})", "$1,\"sort\":[$2]");
    String brands =
        joined(
            10,
            n ->
                format(
                    "{\"key\":\"brand-%d\",\"doc_count\":%d,\"avg#avg_price\":{\"value\":%s}}",
                    n, 500 - n, (1000 + n) / 7.0));
    String reply =
        HEAD + hits + ",\"aggregations\":{\"sterms#terms_brand\":" + format(TERMS, brands) + "}}";
    return typedKeys ? reply : reply.replaceAll("\\w+#", "");
  }

  /** The answer to a batch of new documents. */
  static String batch() {
    return "{\"took\":30,\"errors\":false,\"items\":["
        + joined(
            Client.BATCH,
            n ->
                format(
                    "{\"index\":{\"_index\":\"items\",\"_id\":\"sku-%d\",\"_version\":1,\"result\":\"created\","
                        + "\"_shards\":{\"total\":2,\"successful\":1,\"failed\":0},\"_seq_no\":%d,\"_primary_term\":1,\"status\":201}}",
                    n, n))
        + "]}";
  }

  /** What Searchwright's {@code filter_path} leaves of that. */
  static String filteredBatch() {
    return "{\"items\":["
        + joined(Client.BATCH, n -> "{\"index\":{\"result\":\"created\",\"status\":201}}")
        + "]}";
  }

  /** 100 brands, each with 10 tags, each with an average. */
  static byte[] buckets() {
    String brands =
        joined(
            100,
            brand ->
                format(
                    "{\"key\":\"brand-%d\",\"doc_count\":%d,\"sterms#terms_tags\":%s}",
                    brand, 5000 - brand, tags(brand)));
    return utf8(
        HEAD
            + "\"hits\":{\"total\":{\"value\":10000,\"relation\":\"gte\"},\"max_score\":null,\"hits\":[]},\"aggregations\":{\"sterms#terms_brand\":"
            + format(TERMS, brands)
            + "}}");
  }

  private static String tags(int brand) {
    return format(
        TERMS,
        joined(
            10,
            tag ->
                format(
                    "{\"key\":\"tag-%d\",\"doc_count\":%d,\"avg#avg_price\":{\"value\":%s}}",
                    tag, 500 - tag, (1000 + brand * 10 + tag) / 7.0)));
  }

  private static String joined(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(","));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  private static byte[] utf8(String json) {
    return json.getBytes(StandardCharsets.UTF_8);
  }
}
