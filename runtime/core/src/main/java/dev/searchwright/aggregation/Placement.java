package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.MappingType;
import java.util.List;

/** The rules for what may stand under an aggregation that its type cannot express. */
final class Placement {
  private Placement() {}

  /** A parent's children in the order in which they must run, unless the engines refuse them. */
  static ResultKeys checked(Settings parent) {
    if (parent.type.equals("nested")) {
      requireUnscored(parent, false);
    }
    if (!has(parent, ParentPipeline.class)) {
      return parent.children;
    }
    if (has(parent, SeriesPipeline.class)) {
      requireSeries(parent);
    }
    // Pipelines run in order, and a series must be calculated before it is thinned or sorted.
    ResultKeys ordered = ResultKeys.NONE;
    for (int stage = 0; stage < 3; stage++) {
      for (ResultKey<?> child : parent.children.list()) {
        if (stage == (child instanceof BucketSort ? 2 : child instanceof BucketSelector ? 1 : 0)) {
          ordered = ordered.plus(child);
          requireSortable(parent, AggregationPart.of(child).settings);
        }
      }
    }
    return ordered;
  }

  static boolean has(Settings parent, Class<?> kind) {
    List<ResultKey<?>> children = parent.children.list();
    for (int i = 0; i < children.size(); i++) {
      if (kind.isInstance(children.get(i))) {
        return true;
      }
    }
    return false;
  }

  static void requireSeries(Settings parent) {
    Checks.that(
        parent.type.endsWith("histogram"),
        parent.derivedName,
        "is not a histogram, so no pipeline under it can read a derivative, cumulative sum,"
            + " moving function or serial difference");
    Checks.that(
        isZero(parent, "min_doc_count"),
        parent.derivedName,
        "has a pipeline that needs every bucket of the series: leave minDocCount at 0");
  }

  private static void requireSortable(Settings parent, Settings child) {
    if (!child.isSort()) {
      return;
    }
    Checks.that(
        !child.order.isEmpty()
            || child.options.has("size")
            || !isZero(child, "from")
            || child.options.has("sort"),
        "bucketSort()",
        "does nothing: give it a key, a size or a from above 0");
    for (BucketSortKey<?> key : child.order) {
      Checks.that(
          !key.path.equals(FigurePath.key())
              || parent.type.matches(".*histogram|composite")
              || (parent.hasValueKeys() && parent.field().type() != MappingType.IP),
          parent.derivedName,
          "has keys that bucketSort cannot compare: sort by a figure, or sort the result");
    }
  }

  private static void requireUnscored(Settings parent, boolean unscored) {
    for (ResultKey<?> part : parent.children.list()) {
      Settings child = AggregationPart.of(part).settings;
      boolean scores =
          child.type.equals("sampler")
              || (child.type.equals("top_hits") && !child.options.has("sort"));
      Checks.that(
          !(unscored && scores),
          child.derivedName,
          "needs scores, which rareTerms() and multiTerms() lack under nested(): use terms(), or sort the top hits by a field");
      requireUnscored(child, unscored || child.type.matches("(rare|multi)_terms"));
    }
  }

  private static boolean isZero(Settings settings, String option) {
    String text = settings.options.text(option);
    return text == null || text.equals("0");
  }
}
