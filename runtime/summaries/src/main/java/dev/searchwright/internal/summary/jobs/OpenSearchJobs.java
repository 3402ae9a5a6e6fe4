package dev.searchwright.internal.summary.jobs;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.ClockChanges;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.GroupSources;
import dev.searchwright.value.CalendarInterval;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of OpenSearch's {@code _plugins/_transform} and {@code _plugins/_rollup/jobs}. */
final class OpenSearchJobs implements Fragment {
  /** Later than any change of the clocks that has been announced. */
  private static final Instant HORIZON = Instant.parse("2100-01-01T00:00:00Z");

  private final Plan<?> plan;
  private final JobBodies shared;
  private final Timing.@Nullable Sync sync;

  OpenSearchJobs(Plan<?> plan) {
    this.plan = plan;
    this.shared = new JobBodies(plan, Dialect.OPENSEARCH);
    this.sync = plan.timing().sync();
  }

  /** A job is created stopped, as on Elasticsearch. */
  @Override
  public void write(JsonOut out) {
    boolean isRollup = plan.isRollup();
    int largestPage = sync == null ? 10_000 : 1000;
    shared.refuse(plan.pace().documentsPerSecond() > 0, "documentsPerSecond");
    shared.refuse(plan.pace().pageSize() > largestPage, "a pageSize above " + largestPage);
    if (isRollup) {
      checkRollup();
    } else {
      checkTransform();
    }
    out.begin()
        .begin(isRollup ? "rollup" : "transform")
        .put("enabled", false)
        .put("continuous", isRollup || sync != null);
    out.put("description", plan.id())
        .put("source_index", plan.sourceName())
        .put("target_index", plan.index())
        .put("page_size", plan.pace().pageSize());
    out.put(isRollup ? "dimensions" : "groups", Fragment.array(plan.groups(), this::group));
    if (isRollup) {
      rollup(out);
    } else {
      transform(out);
    }
    out.end().end();
  }

  private Fragment group(Column group) {
    return out -> {
      out.begin().begin(group.type().toString()).put("source_field", group.source().path());
      if (!plan.isRollup()) {
        out.put("target_field", group.target().path());
      }
      if (group.type() == ColumnType.HISTOGRAM) {
        out.put("interval", group.option("interval"));
      } else if (group.type() == ColumnType.DATE_HISTOGRAM) {
        out.put(group.options().without("time_zone").without("missing_bucket"))
            .put("timezone", group.option("time_zone"));
      }
      out.end().end();
    };
  }

  private void checkTransform() {
    shared.refuse(plan.latest().isPresent(), "the latest documents");
    shared.refuse(
        plan.timing().delay() != null, "a delay, as it follows sequence numbers and not a time");
    shared.refuse(plan.timing().retention() != null, "a retention");
    shared.refuse(
        sync != null && sync.frequency().millis() % Interval.MINUTE != 0,
        "a frequency that is not whole minutes");
    for (Column column : plan.columns()) {
      String name = column.target().path();
      shared.refuse(column.type() == ColumnType.CARDINALITY, "a cardinality");
      shared.refuse(column.type() == ColumnType.CALCULATED, "the calculated column " + name);
      shared.refuse(column.isScripted(), "the script of " + name);
      shared.refuse(column.condition() != null, "the condition of " + name);
    }
    shared.checkTransform();
    plan.groups().forEach(this::checkGroup);
  }

  private void checkGroup(Column group) {
    String name = group.target().path();
    MappingType type = group.source().type();
    shared.refuse(
        type == MappingType.DATE_NANOS
            || (type == MappingType.SCALED_FLOAT && group.type() == ColumnType.HISTOGRAM),
        "the intervals " + name + " of a " + type + " field");
    shared.refuse(
        GroupSources.mayRepeat(group),
        "the group "
            + name
            + " of a list, as it would count a document once for each value in a group");
    if (sync != null && group.type() == ColumnType.DATE_HISTOGRAM) {
      shared.refuse(
          variesInLength(group),
          "the continuous group "
              + name
              + ", as it recalculates each "
              + group.interval()
              + " over an average length and so loses the end of a longer one");
    }
  }

  private static boolean variesInLength(Column group) {
    Interval interval = group.interval();
    return interval.isAtLeast(CalendarInterval.MONTH)
        || ClockChanges.between(group.zone(), Instant.EPOCH, HORIZON).stream()
            .anyMatch(shift -> shift.toMillis() % interval.millis() != 0);
  }

  private void transform(JsonOut out) {
    long minutes = sync == null ? 1 : sync.frequency().millis() / Interval.MINUTE;
    // The start is required, and any in the past will do.
    out.begin("schedule")
        .begin("interval")
        .put("start_time", 0)
        .put("period", minutes)
        .put("unit", "Minutes")
        .end()
        .end();
    // Its groups always have a missing bucket, so the query has to keep that empty.
    List<Fragment> filters = new ArrayList<>();
    plan.groups().stream()
        .filter(group -> !group.keepsMissing())
        .forEach(group -> filters.add(Filters.exists(group.source().path())));
    if (!plan.query().isAbsent()) {
      filters.add(plan.sent(plan.query()));
    }
    out.put("data_selection_query", Filters.allOf(filters)).begin("aggregations");
    plan.metrics().forEach(metric -> out.put(metric.target().path(), metric));
    out.end();
  }

  private void checkRollup() {
    Timing.Cron cron = plan.timing().schedule();
    shared.refuse(
        cron.unix().isEmpty(),
        "the cron \"" + cron.quartz() + "\", as its schedules have no seconds, years, L, W or #");
    shared.refuse(plan.pace().timeout() != null, "a timeout");
    shared.refuse(
        plan.metrics().stream().anyMatch(metric -> metric.source().isDate()), "a metric of a date");
  }

  private void rollup(JsonOut out) {
    out.begin("schedule")
        .begin("cron")
        .put("expression", plan.timing().schedule().unix())
        .put("timezone", "UTC")
        .end()
        .end();
    out.put("delay", plan.timing().delayOrDefault().millis());
    shared.metricsByField(
        out, "source_field", type -> JsonObjects.object(type, Fragment.of(Options.NONE)));
  }
}
