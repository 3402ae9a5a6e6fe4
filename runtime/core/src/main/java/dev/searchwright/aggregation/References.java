package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NodeType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How an aggregation's node names its children and its siblings, and the order in which they run.
 */
final class References {
  private static final long RUN_LAST =
      NodeType.bits(AggregationType.BUCKET_SELECTOR, AggregationType.BUCKET_SORT);

  private References() {}

  /**
   * Its {@code buckets_path}, and its {@code order} or {@code sort}, unless the user set those by
   * hand.
   */
  static Options of(AggregationSpec spec, ResultKeys siblings) {
    Options members = Options.NONE;
    if (!spec.inputs.isEmpty() && !spec.options.has("buckets_path")) {
      members = members.with("buckets_path", inputs(spec, siblings));
    }
    String order = spec.isSort() ? "sort" : "order";
    if (!spec.order.isEmpty() && !spec.options.has(order)) {
      for (BucketSortKey<?> key : spec.order) {
        String path = spec.isSort() ? key.path.text(siblings) : key.path.orderText(spec.children);
        members = members.append(order, Options.NONE.with(path, key.direction));
      }
    }
    return members;
  }

  private static Fragment inputs(AggregationSpec spec, ResultKeys siblings) {
    FigurePath<?> only = spec.inputs.get(AggregationSpec.ONLY_INPUT);
    if (only != null) {
      return Fragment.of(only.text(siblings));
    }
    Map<String, Fragment> paths = new HashMap<>();
    spec.inputs.forEach((name, path) -> paths.put(name, Fragment.of(path.text(siblings))));
    return Options.of(paths);
  }

  /** Pipelines run in order, and a series must be calculated before it is thinned or sorted. */
  static List<AggregationNode> inRunningOrder(List<AggregationNode> children, long types) {
    return (types & RUN_LAST) == 0
        ? children
        : children.stream().sorted(Comparator.comparingInt(References::stage)).toList();
  }

  private static int stage(AggregationNode child) {
    return child.type() == AggregationType.BUCKET_SORT
        ? 2
        : child.type() == AggregationType.BUCKET_SELECTOR ? 1 : 0;
  }
}
