package dev.searchwright.aggregation;

import dev.searchwright.SearchException;
import dev.searchwright.internal.rules.Counts;
import dev.searchwright.internal.tree.AggregationType;
import java.util.List;

/** The buckets that a workaround has fetched beyond those that were asked for. */
final class Surplus {
  private Surplus() {}

  /**
   * The buckets that have enough documents, and not too many.
   *
   * @param uncut whether the engine has left the minimum count to the reader
   */
  static <B extends Bucket<?>> List<B> qualifying(
      List<B> buckets, AggregationSpec spec, boolean uncut) {
    long least =
        uncut
            ? Counts.of(spec.options, "min_doc_count", 0)
            : spec.type == AggregationType.ADJACENCY_MATRIX ? 1 : 0;
    long most =
        spec.type == AggregationType.RARE_TERMS
            ? Counts.of(spec.options, "max_doc_count", 1)
            : Long.MAX_VALUE;
    return least == 0 && most == Long.MAX_VALUE
        ? buckets
        : buckets.stream()
            .filter(bucket -> bucket.count() >= least && bucket.count() <= most)
            .toList();
  }

  /** How many of them were asked for, where the engine has left that to the reader. */
  static int size(AggregationSpec spec, int found) {
    return spec.type.hasSize() ? (int) Math.min(found, Counts.of(spec.options, "size", 10)) : found;
  }

  /** Terms that stand in for rare terms are right only if they are all there. */
  static void requireAllTerms(AggregationSpec spec, long leftOut) {
    if (spec.type == AggregationType.RARE_TERMS && leftOut > 0) {
      throw new SearchException(
          spec.derivedName
              + " has too many different values to find the rare ones with these children, or on a list of numbers."
              + " Narrow the query, or stream a composite and keep its small buckets");
    }
  }

  /**
   * In the order of keys, the terms that a shard left out may be the first to have enough
   * documents.
   */
  static boolean mayLackBuckets(AggregationSpec spec, long leftOut) {
    return leftOut > 0
        && !spec.order.isEmpty()
        && Counts.of(spec.options, "min_doc_count", 1) > 1
        && spec.order.get(0).path.equals(FigurePath.key());
  }
}
