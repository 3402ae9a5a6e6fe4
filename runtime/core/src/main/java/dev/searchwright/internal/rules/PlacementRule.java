package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.Trees;
import java.util.Arrays;
import java.util.List;

/** What may stand under an aggregation, checked as each child is attached. */
public enum PlacementRule {
  /** A pipeline that runs along a series needs a histogram, with all its buckets. */
  WHOLE_SERIES(
      AggregationType.DERIVATIVE,
      AggregationType.CUMULATIVE_SUM,
      AggregationType.SERIAL_DIFF,
      AggregationType.MOVING_FN) {
    @Override
    void check(AggregationNode parent, AggregationNode child) {
      if (isAbout(child)) {
        Checks.that(
            parent.type().isHistogram(),
            parent.name(),
            "is not a histogram, so no pipeline under it can read a derivative, cumulative sum, moving function or serial difference");
        Checks.that(
            parent.options().isZero("min_doc_count"),
            parent.name(),
            "has a pipeline that needs every bucket of the series: leave minDocCount at 0");
      }
    }
  },

  /** The engines refuse a bucket sort that does nothing, and cannot compare every kind of key. */
  SORTABLE_BUCKETS(AggregationType.BUCKET_SORT) {
    @Override
    void check(AggregationNode parent, AggregationNode child) {
      if (!isAbout(child)) {
        return;
      }
      Options options = child.options();
      List<Fragment> keys = JsonArray.in(child.references(), "sort").elements();
      Checks.that(
          !keys.isEmpty() || options.has("size") || !options.isZero("from") || options.has("sort"),
          "bucketSort()",
          "does nothing: give it a key, a size or a from above 0");
      Checks.that(
          keys.stream().noneMatch(key -> key instanceof Options order && order.has("_key"))
              || parent.type().isHistogram()
              || parent.type() == AggregationType.COMPOSITE
              || (parent.type().hasValueKeys() && !parent.reads(MappingType.IP)),
          parent.name(),
          "has keys that bucketSort cannot compare: sort by a figure, or sort the result");
    }
  },

  /** The engines find clusters only among the documents of one bucket, and not of a sample. */
  CLUSTERS_IN_ONE_BUCKET(AggregationType.VARIABLE_WIDTH_HISTOGRAM) {
    @Override
    void check(AggregationNode parent, AggregationNode child) {
      Checks.that(
          !child.has(AggregationType.VARIABLE_WIDTH_HISTOGRAM)
              || switch (parent.type()) {
                case FILTER, NESTED, REVERSE_NESTED, GLOBAL, MISSING -> true;
                default -> false;
              },
          parent.name(),
          "cannot have a variableWidthHistogram below it, which stands only at the top or under filter, global, whereMissing, nested and reverseNested: use histogram(…)");
    }
  },

  /** Under a nested path, the aggregations that put off their children have no scores for them. */
  SCORES_UNDER_NESTED(
      AggregationType.SAMPLER, AggregationType.DIVERSIFIED_SAMPLER, AggregationType.TOP_HITS) {
    @Override
    void check(AggregationNode parent, AggregationNode child) {
      if (parent.type() != AggregationType.NESTED) {
        return;
      }
      for (AggregationNode deferring :
          Trees.find(
              child,
              AggregationNode.class,
              AggregationType.RARE_TERMS,
              AggregationType.MULTI_TERMS)) {
        for (AggregationNode below :
            Trees.find(
                deferring,
                AggregationNode.class,
                AggregationType.SAMPLER,
                AggregationType.DIVERSIFIED_SAMPLER,
                AggregationType.TOP_HITS)) {
          Checks.that(
              below.options().has("sort"),
              below.name(),
              "needs scores, which rareTerms() and multiTerms() lack under nested(): use terms(), or sort the top hits by a field");
        }
      }
    }
  };

  private static final PlacementRule[] ALL = values();
  private static final long CONCERNED =
      Arrays.stream(ALL).mapToLong(rule -> rule.bits).reduce(0, (a, b) -> a | b);

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
  private final List<AggregationType> types;

  private final long bits;

  /** A rule sees only the children that are, or hold, one of these types. */
  PlacementRule(AggregationType... types) {
    this.types = List.of(types);
    this.bits = NodeType.bits(types);
  }

  /** The parent comes without its children. */
  abstract void check(AggregationNode parent, AggregationNode child);

  /** Whether the child itself is of one of the rule's types. */
  final boolean isAbout(AggregationNode child) {
    return types.contains(child.type());
  }

  /** Whether any rule can concern a child with these {@code Container.types}. */
  public static boolean concern(long types) {
    return (types & CONCERNED) != 0;
  }

  public static void checkAll(AggregationNode parent, AggregationNode child) {
    for (PlacementRule rule : ALL) {
      if ((child.types & rule.bits) != 0) {
        rule.check(parent, child);
      }
    }
  }
}
