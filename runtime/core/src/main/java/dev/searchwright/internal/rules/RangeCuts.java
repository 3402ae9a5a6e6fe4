package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;

/** A bucket sort without keys cuts ranges in the engine's order, which is by their ends. */
public final class RangeCuts {
  private RangeCuts() {}

  /** Whether it has ranges, and sorts that only cut them. */
  public static boolean onlyCuts(Place place) {
    List<AggregationNode> sorts = place.children(AggregationType.BUCKET_SORT);
    return place.node().options().get("ranges") instanceof JsonArray
        && !sorts.isEmpty()
        && sorts.stream()
            .noneMatch(sort -> sort.references().has("sort") || sort.options().has("sort"));
  }

  /**
   * After a selector it is not known beforehand which ranges a cut keeps, so the orders must agree.
   */
  static void check(Place place) {
    if (onlyCuts(place) && !place.children(AggregationType.BUCKET_SELECTOR).isEmpty()) {
      List<Fragment> ranges = JsonArray.in(place.node().options(), "ranges").elements();
      for (int i = 1; i < ranges.size(); i++) {
        Checks.that(
            rise((Options) ranges.get(i - 1), (Options) ranges.get(i)),
            place.node().name(),
            "has a bucketSelector and a bucketSort without keys, so it needs numbers or dates as its ranges, in rising order. Or give the sort a key");
      }
    }
  }

  private static boolean rise(Options first, Options second) {
    double start = end(first, "from", Double.NEGATIVE_INFINITY);
    double next = end(second, "from", Double.NEGATIVE_INFINITY);
    return !first.has("mask")
        && (start < next
            || (start == next
                && end(first, "to", Double.POSITIVE_INFINITY)
                    <= end(second, "to", Double.POSITIVE_INFINITY)));
  }

  /** NaN for an end that only the engine can work out. */
  private static double end(Options range, String name, double open) {
    Fragment end = range.get(name);
    if (end instanceof Fragment.Fraction number) {
      return number.value();
    }
    try {
      return end == null ? open : (double) Instant.parse(Json.plain(end)).toEpochMilli();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }
}
