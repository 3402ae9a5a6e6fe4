package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The keys of a histogram's empty buckets, which may lie between the rollup's answer and the
 * source's.
 */
final class HistogramGaps {
  private static final Set<String> KEY_MEMBERS = Set.of("key", "key_as_string");

  private final Run run;

  /** What the engine has said of each date histogram so far, by its options. */
  private final Map<String, TreeMap<Long, Map<String, String>>> known = new HashMap<>();

  HistogramGaps(Run run) {
    this.run = run;
  }

  static boolean isGap(Map<String, String> bucket) {
    return bucket.containsKey("key") && KEY_MEMBERS.containsAll(bucket.keySet());
  }

  /**
   * The key members of each bucket from a first key to a last; without those, within the
   * histogram's extended bounds.
   */
  Collection<Map<String, String>> keys(AggregationNode histogram, List<String> firstAndLast) {
    Options bounds = histogram.options().object("extended_bounds");
    List<String> ends =
        firstAndLast.isEmpty()
            ? Stream.of("min", "max").map(bounds::text).filter(Objects::nonNull).toList()
            : firstAndLast;
    if (ends.isEmpty()) {
      return List.of();
    }
    if (histogram.type() == AggregationType.HISTOGRAM) {
      return numbers(
          histogram.options(), Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(1)));
    }
    Options options = histogram.options().without("hard_bounds").without("extended_bounds");
    long first = Long.parseLong(ends.get(0));
    long last = Long.parseLong(ends.get(1));
    return firstAndLast.isEmpty()
        ? dates(options, first, last).values()
        : remembered(options, first, last);
  }

  private static List<Map<String, String>> numbers(Options histogram, double first, double last) {
    double width = Double.parseDouble(String.valueOf(histogram.text("interval")));
    double offset = Double.parseDouble(Objects.requireNonNullElse(histogram.text("offset"), "0"));
    return LongStream.rangeClosed(
            (long) Math.floor((first - offset) / width), (long) Math.floor((last - offset) / width))
        .mapToObj(step -> Map.of("key", JsonOut.digits(step * width + offset)))
        .toList();
  }

  private Collection<Map<String, String>> remembered(Options histogram, long first, long last) {
    TreeMap<Long, Map<String, String>> keys =
        known.computeIfAbsent(Json.text(histogram, null), none -> new TreeMap<>());
    if (keys.isEmpty()) {
      keys.putAll(dates(histogram, first, last));
    } else if (first < keys.firstKey() || last > keys.lastKey()) {
      keys.putAll(
          dates(histogram, Math.min(first, keys.firstKey()), Math.max(last, keys.lastKey())));
    }
    return keys.subMap(first, true, last, true).values();
  }

  private Map<Long, Map<String, String>> dates(Options histogram, long first, long last) {
    Map<Long, Map<String, String>> keys = new TreeMap<>();
    for (Map<String, String> bucket :
        IntervalStarts.buckets(run, histogram.without("field"), first, last)) {
      bucket.keySet().retainAll(KEY_MEMBERS);
      keys.put(Long.parseLong(JsonObjects.text(bucket, "key")), bucket);
    }
    return keys;
  }
}
