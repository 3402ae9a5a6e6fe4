package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A bucket without values has the minimum +∞ and the maximum -∞, and Elasticsearch takes its other
 * figures, which are NaN, as the largest. Where it would lead an order, a key before that one says
 * whether it has any values.
 */
final class EmptyFigures {
  private static final String ONE = "_one";

  /** Every value ranks below it. */
  private static final double HUGE = Float.MAX_VALUE;

  private final DialectSource engine;
  private final List<Fragment> keys = new ArrayList<>();

  private EmptyFigures(DialectSource engine) {
    this.engine = engine;
  }

  static AggregationNode last(AggregationNode buckets, DialectSource engine) {
    if (buckets.children().isEmpty() || !buckets.references().has("order")) {
      return buckets;
    }
    EmptyFigures order = new EmptyFigures(engine);
    AggregationNode node = buckets;
    for (Fragment key : JsonArray.in(buckets.references(), "order").elements()) {
      for (Map.Entry<String, Fragment> member : ((Options) key).toMap().entrySet()) {
        node =
            order.guarded(node, "", member.getKey(), "desc".equals(Json.plain(member.getValue())));
      }
      order.keys.add(key);
    }
    return node.withReferences(node.references().with("order", Fragment.array(order.keys)));
  }

  /**
   * Follows a path such as {@code a>b.min}, and adds a guard beside the metric and its key to the
   * order.
   */
  private AggregationNode guarded(
      AggregationNode holder, String walked, String path, boolean descending) {
    int end = 0;
    while (end < path.length() && ">.[".indexOf(path.charAt(end)) < 0) {
      end++;
    }
    List<AggregationNode> children = new ArrayList<>(holder.children());
    int at = Lists.map(children, AggregationNode::name).indexOf(path.substring(0, end));
    if (at < 0) {
      return holder;
    }
    AggregationNode child = children.get(at);
    if (path.startsWith(">", end)) {
      children.set(
          at,
          guarded(child, walked + path.substring(0, end + 1), path.substring(end + 1), descending));
    } else if (leadsWhenEmpty(
        path.startsWith(".", end) ? path.substring(end + 1) : child.type().toString(),
        descending)) {
      String guard = "_has_" + keys.size();
      if (child.options().has("script")) {
        // No condition tells where a script has values. Their rank is 100, and without any it is
        // NaN.
        Options source = child.options().without("sigma").without("percents");
        children.add(
            child
                .as(
                    AggregationType.PERCENTILE_RANKS,
                    source.with("values", Fragment.array(List.of(Fragment.of(HUGE)))))
                .named(guard));
        keys.add(Options.NONE.with(walked + guard + "[" + HUGE + "]", "asc"));
      } else {
        children.add(oneIfAnyValue(child, guard));
        keys.add(Options.NONE.with(walked + guard + ">" + ONE, "desc"));
      }
    }
    return holder.withChildren(children);
  }

  private boolean leadsWhenEmpty(String figure, boolean descending) {
    return switch (figure) {
      case "min" -> descending;
      case "max" -> !descending;
      case "avg",
          "weighted_avg",
          "variance",
          "std_deviation",
          "percentiles",
          "percentile_ranks",
          "median_absolute_deviation" ->
          descending && engine.ask() == Dialect.ELASTICSEARCH;
      default -> false;
    };
  }

  private static AggregationNode oneIfAnyValue(AggregationNode metric, String name) {
    Options own = metric.options();
    QueryNode counted = LiteralNode.ALL;
    for (Options source : List.of(own, own.object("value"), own.object("weight"))) {
      Fragment field = source.get("field");
      counted =
          field == null || source.has("missing")
              ? counted
              : counted.and(OperandNode.of(QueryType.EXISTS, null, "field", field));
    }
    Options constant = Options.NONE.with("field", SortDefaults.NO_FIELD).with("missing", 1);
    return AggregationNode.filter(name, counted)
        .withChildren(List.of(AggregationNode.of(ONE, AggregationType.MAX, null, constant)));
  }
}
