package dev.searchwright.internal.summary.rollup;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Joins the answers that a rollup and its source give for different times. Each is asked for all
 * its buckets, which are then added up, ordered and cut here.
 */
public final class PartialAnswers {
  /** The most buckets that the engines return by default. */
  private static final int ALL_TERMS = 65_535;

  /** Starts the name of the count beside a mean. A user's name cannot start so. */
  private static final String WEIGHT = "_weight_";

  private static final Set<AggregationType> JOINABLE =
      EnumSet.of(
          AggregationType.FILTER,
          AggregationType.FILTERS,
          AggregationType.TERMS,
          AggregationType.HISTOGRAM,
          AggregationType.DATE_HISTOGRAM,
          AggregationType.MIN,
          AggregationType.MAX,
          AggregationType.SUM,
          AggregationType.AVG,
          AggregationType.VALUE_COUNT);

  private final HistogramGaps gaps;

  PartialAnswers(Run run) {
    this.gaps = new HistogramGaps(run);
  }

  /** What in a request cannot be calculated from partial answers. */
  public static Optional<String> obstacle(Fragment request) {
    return Trees.find(request, AggregationNode.class).stream()
        .map(AggregationNode::type)
        .filter(type -> !JOINABLE.contains(type))
        .findFirst()
        .map(type -> "a " + type + " aggregation");
  }

  /** What each side is asked. */
  static AggregationNode request(AggregationNode node) {
    List<AggregationNode> children = new ArrayList<>();
    for (AggregationNode child : node.children()) {
      children.add(request(child));
      if (child.type() == AggregationType.AVG) {
        children.add(
            child.named(WEIGHT + child.name()).as(AggregationType.VALUE_COUNT, child.options()));
      }
    }
    Options options =
        leastCount(node) > 1 ? node.options().with("min_doc_count", 1) : node.options();
    return node.with(
            node.type() == AggregationType.TERMS
                ? options.with("size", ALL_TERMS).without("shard_size")
                : options)
        .withReferences(Options.NONE)
        .withChildren(children);
  }

  private static long leastCount(AggregationNode node) {
    return Long.parseLong(
        Objects.requireNonNullElse(
            node.options().text("min_doc_count"),
            node.type() == AggregationType.TERMS ? "1" : "0"));
  }

  /** The answer to an aggregation that has a single bucket. */
  String merge(AggregationNode node, List<String> answers) {
    return JsonObjects.json(bucket(node, Lists.map(answers, JsonObjects::of)));
  }

  private Map<String, String> bucket(AggregationNode node, List<Map<String, String>> parts) {
    Map<String, String> bucket = new LinkedHashMap<>();
    for (String member : List.of("key", "key_as_string")) {
      parts.stream()
          .filter(part -> part.containsKey(member))
          .findFirst()
          .ifPresent(part -> bucket.put(member, RollupSearcher.member(part, member)));
    }
    bucket.put(
        "doc_count",
        Long.toString(members(parts, "doc_count").stream().mapToLong(Long::parseLong).sum()));
    node.children().forEach(child -> bucket.put(child.name(), result(child, parts)));
    return bucket;
  }

  private String result(AggregationNode node, List<Map<String, String>> parents) {
    List<String> answers = members(parents, node.name());
    return switch (node.type()) {
      case FILTER -> merge(node, answers);
      case FILTERS -> filters(node, answers);
      case TERMS, HISTOGRAM, DATE_HISTOGRAM -> buckets(node, answers);
      case SUM -> value(answers.stream().mapToDouble(PartialAnswers::number).sum());
      case VALUE_COUNT ->
          "{\"value\":" + answers.stream().mapToLong(answer -> (long) number(answer)).sum() + "}";
      case AVG -> mean(answers, members(parents, WEIGHT + node.name()));
      default ->
          answers.stream()
              .filter(answer -> !Double.isNaN(number(answer)))
              .min(
                  Comparator.comparingDouble(
                      answer ->
                          node.type() == AggregationType.MIN ? number(answer) : -number(answer)))
              .orElse(value(Double.NaN));
    };
  }

  private static String mean(List<String> means, List<String> weights) {
    double total = 0;
    double values = 0;
    for (int i = 0; i < means.size(); i++) {
      double weight = number(weights.get(i));
      total += weight == 0 ? 0 : weight * number(means.get(i));
      values += weight;
    }
    return value(total / values);
  }

  private String filters(AggregationNode node, List<String> answers) {
    List<Map<String, String>> sides =
        Lists.map(answers, answer -> Json.read(answer).requiredMember("buckets", JsonObjects::of));
    Set<String> names =
        new LinkedHashSet<>(
            sides.isEmpty()
                ? node.options().object("filters").toMap().keySet()
                : sides.get(0).keySet());
    Optional.ofNullable(node.options().text("other_bucket_key")).ifPresent(names::add);
    Map<String, String> buckets = new LinkedHashMap<>();
    names.forEach(name -> buckets.put(name, merge(node, members(sides, name))));
    return JsonObjects.json(Map.of("buckets", JsonObjects.json(buckets)));
  }

  private String buckets(AggregationNode node, List<String> answers) {
    SortedMap<String, List<Map<String, String>>> byKey = new TreeMap<>(BucketOrders.ofKeys(node));
    Consumer<Map<String, String>> add =
        bucket ->
            byKey
                .computeIfAbsent(JsonObjects.text(bucket, "key"), key -> new ArrayList<>())
                .add(bucket);
    for (Map<String, String> answer : Lists.map(answers, JsonObjects::of)) {
      if (!answer.getOrDefault("sum_other_doc_count", "0").equals("0")) {
        throw new SearchException(
            node.name()
                + " has more than "
                + ALL_TERMS
                + " terms, too many to join with the live source. Narrow the search");
      }
      Json.read(RollupSearcher.member(answer, "buckets")).list(JsonObjects::of).forEach(add);
    }
    if (node.type() != AggregationType.TERMS && leastCount(node) == 0) {
      gaps.keys(node, byKey.isEmpty() ? List.of() : List.of(byKey.firstKey(), byKey.lastKey()))
          .forEach(add);
    }
    List<Map<String, String>> all = Lists.map(byKey.values(), parts -> bucket(node, parts));
    long size =
        node.type() == AggregationType.TERMS
            ? Long.parseLong(Objects.requireNonNullElse(node.options().text("size"), "10"))
            : all.size();
    List<Map<String, String>> enough =
        all.stream()
            .filter(bucket -> count(bucket) >= leastCount(node))
            .sorted(BucketOrders.of(node))
            .toList();
    return Json.text(
        out ->
            out.begin()
                .put(
                    "sum_other_doc_count",
                    enough.stream().skip(size).mapToLong(PartialAnswers::count).sum())
                .put(
                    "buckets",
                    Fragment.array(
                        enough.stream().limit(size).toList(),
                        bucket -> Fragment.raw(JsonObjects.json(bucket))))
                .end(),
        null);
  }

  static long count(Map<String, String> bucket) {
    return Long.parseLong(JsonObjects.text(bucket, "doc_count"));
  }

  /** A gap in a histogram has only its key. */
  private static List<String> members(List<Map<String, String>> parts, String name) {
    return parts.stream()
        .filter(part -> !HistogramGaps.isGap(part))
        .map(part -> RollupSearcher.member(part, name))
        .toList();
  }

  /** NaN if it has none. */
  static double number(String answer) {
    return Requests.value(Json.read(answer)).orElse(Double.NaN);
  }

  private static String value(double value) {
    return "{\"value\":"
        + (Double.isNaN(value) ? "null" : Json.text(Fragment.of(value), null))
        + "}";
  }
}
