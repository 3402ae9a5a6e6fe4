package dev.searchwright.internal.summary.rollup;

import dev.searchwright.SearchException;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Orders joined buckets as an engine would. */
final class BucketOrders {
  private BucketOrders() {}

  /** By the aggregation's order or its default, and then by key. */
  static Comparator<Map<String, String>> of(AggregationNode node) {
    Comparator<Map<String, String>> byKey =
        Comparator.comparing(bucket -> JsonObjects.text(bucket, "key"), ofKeys(node));
    Fragment order =
        node.options().get("order") instanceof Fragment.Raw byHand
            ? byHand.parsed()
            : node.references().get("order");
    if (order == null) {
      return node.type() == AggregationType.TERMS
          ? byFigure("_count", true).thenComparing(byKey)
          : byKey;
    }
    List<Comparator<Map<String, String>>> comparators = new ArrayList<>();
    for (Fragment step : order instanceof JsonArray steps ? steps.elements() : List.of(order)) {
      for (Map.Entry<String, String> key :
          JsonObjects.of(Json.read(step), JsonIn::text).entrySet()) {
        boolean descends = key.getValue().equals("desc");
        comparators.add(
            !key.getKey().equals("_key")
                ? byFigure(key.getKey(), descends)
                : descends ? byKey.reversed() : byKey);
      }
    }
    comparators.add(byKey);
    return comparators.stream().reduce(Comparator::thenComparing).orElseThrow();
  }

  /** A bucket without the figure comes last. */
  private static Comparator<Map<String, String>> byFigure(String path, boolean descends) {
    return Comparator.comparingDouble(
        bucket -> (descends ? -figure(bucket, path) : figure(bucket, path)) + 0.0);
  }

  private static double figure(Map<String, String> bucket, String path) {
    Map<String, String> at = bucket;
    for (String step : path.split(">", -1)) {
      at = step.equals("_count") ? at : JsonObjects.of(RollupSearcher.member(at, step));
    }
    return at.containsKey("doc_count")
        ? PartialAnswers.count(at)
        : PartialAnswers.number(JsonObjects.json(at));
  }

  /** The order of the keys' texts. */
  static Comparator<String> ofKeys(AggregationNode node) {
    if (node.reads(MappingType.KEYWORD)) {
      return Comparator.comparing(
          key -> key.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);
    }
    return node.reads(MappingType.IP)
        ? Comparator.comparing(BucketOrders::address, Arrays::compareUnsigned)
        : Comparator.comparing(BigDecimal::new);
  }

  /** The sixteen bytes by which the engines sort. A key is a literal, so no name is looked up. */
  private static byte[] address(String key) {
    try {
      byte[] bytes =
          InetAddress.getByName(key.contains(":") ? "[" + key + "]" : "[::ffff:" + key + "]")
              .getAddress();
      return bytes.length == 16
          ? bytes
          : ByteBuffer.allocate(16).putLong(0).putInt(0xFFFF).put(bytes).array();
    } catch (UnknownHostException e) {
      throw new SearchException("The key " + key + " is not an address", e);
    }
  }
}
