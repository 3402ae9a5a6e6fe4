package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.SearchNode;
import org.jspecify.annotations.Nullable;

/**
 * An automatic date histogram starts with short intervals and merges their buckets, children and
 * all, after it has finished them. That suits only what can be finished twice.
 */
final class AutoDateRule {
  private AutoDateRule() {}

  static void check(SearchNode search) {
    Place.forEach(
        search,
        place -> {
          AggregationNode node = place.node();
          FieldModel<?> field = node.field();
          Checks.that(
              node.type() != AggregationType.AUTO_DATE_HISTOGRAM
                  || field == null
                  || !field.isList(),
              node.name(),
              "would count a document once for each of its dates in a bucket, as the field is a list: use dateHistogram(…)");
          String fault =
              place.isUnder(AggregationType.AUTO_DATE_HISTOGRAM) ? unmergeable(place) : null;
          Checks.that(
              fault == null,
              node.name(),
              "cannot stand under autoDateHistogram"
                  + fault
                  + ", as the engines merge its results wrongly: use dateHistogram(…) above it");
        });
  }

  /**
   * How many nested paths deeper than the automatic histogram above it an aggregation's buckets
   * are.
   */
  private static int levelsBelowHistogram(@Nullable Place place) {
    if (place == null || place.node().type() == AggregationType.AUTO_DATE_HISTOGRAM) {
      return 0;
    }
    AggregationType type = place.node().type();
    return levelsBelowHistogram(place.above())
        + (type == AggregationType.NESTED ? 1 : type == AggregationType.REVERSE_NESTED ? -1 : 0);
  }

  /** What cannot be merged, in words that may be empty; null if all can. */
  private static @Nullable String unmergeable(Place place) {
    if (place.isCut()
        && (place.isReadFromBeside()
            || !place.children(AggregationType.BUCKET_SORT).isEmpty()
            || !place.children(AggregationType.BUCKET_SELECTOR).isEmpty())) {
      return " with a pipeline over its buckets";
    }
    if (place.node().type() == AggregationType.DATE_HISTOGRAM
        && !place.node().options().isZero("offset")
        && place.count("min_doc_count", 0) == 0) {
      return " with an offset and empty buckets";
    }
    Options order = place.firstOrder();
    return switch (place.node().type()) {
      case AUTO_DATE_HISTOGRAM, SIGNIFICANT_TERMS, SIGNIFICANT_TEXT, SCRIPTED_METRIC -> "";
      // The elements of one document may lie in several of the buckets that are merged.
      case REVERSE_NESTED -> levelsBelowHistogram(place) < 0 ? "" : null;
      // So may the children of one parent.
      case PARENT -> "";
      case TOP_HITS -> place.count("from", 0) > 0 ? " with from(…)" : null;
      case HISTOGRAM, DATE_HISTOGRAM ->
          order.isEmpty() || "asc".equals(order.text("_key")) ? null : " with orderBy(…)";
      default -> null;
    };
  }
}
