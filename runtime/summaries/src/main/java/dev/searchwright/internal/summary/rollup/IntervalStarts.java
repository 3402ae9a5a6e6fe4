package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Run;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/**
 * Where intervals start. The engine is asked, since only it knows how it rounds when the clocks
 * change.
 */
final class IntervalStarts {
  private IntervalStarts() {}

  /** The start of the rollup's interval that a moment is in. */
  static Instant floor(Run run, Instant moment) {
    return Instant.ofEpochMilli(around(run, moment, 0).get(0));
  }

  /** The first start at or after a moment. */
  static Instant ceiling(Run run, Instant moment) {
    Instant before = moment.minusNanos(1).truncatedTo(ChronoUnit.MILLIS);
    return Instant.ofEpochMilli(
        around(run, before, 3 * run.plan().time().interval().millis()).get(1));
  }

  private static List<Long> around(Run run, Instant moment, long millis) {
    Column time = run.plan().time();
    return Lists.map(
        buckets(run, time.options(), moment.toEpochMilli(), moment.toEpochMilli() + millis),
        bucket -> Long.parseLong(JsonObjects.text(bucket, "key")));
  }

  /**
   * The buckets of a date histogram with these options, from that of one moment to that of another.
   * Only their keys mean anything.
   */
  static List<Map<String, String>> buckets(Run run, Options histogram, long first, long last) {
    Column time = run.plan().time();
    Options bounds = Options.NONE.with("min", first).with("max", last);
    Instant moment = Instant.ofEpochMilli(first);
    return run.aggregate(
        List.of(Filters.between(time.source(), moment, moment.plusMillis(1))),
        time.with(histogram.with("extended_bounds", bounds)),
        in -> in.requiredMember("buckets", buckets -> buckets.list(JsonObjects::of)));
  }
}
