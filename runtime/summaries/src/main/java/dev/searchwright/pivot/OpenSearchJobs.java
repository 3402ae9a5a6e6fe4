package dev.searchwright.pivot;

import static dev.searchwright.pivot.ElasticsearchJobs.refuse;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.ArrayList;
import java.util.List;

/** The bodies of OpenSearch's {@code _plugins/_transform} and {@code _plugins/_rollup/jobs}. */
final class OpenSearchJobs {
  private static final long MINUTE = 60_000;

  private OpenSearchJobs() {}

  /** A job is created stopped, as on Elasticsearch. */
  static void write(SummaryPlan<?> plan, boolean isRollup, JsonOut out) {
    refuse(plan.documentsPerSecond > 0, plan, out, "documentsPerSecond");
    int largestPage = plan.sync == null ? 10_000 : 1000;
    refuse(plan.pageSize > largestPage, plan, out, "a pageSize above " + largestPage);
    out.begin()
        .begin(isRollup ? "rollup" : "transform")
        .put("enabled", false)
        .put("continuous", isRollup || plan.sync != null);
    out.put("description", plan.id)
        .put("source_index", plan.source.indexName())
        .put("target_index", plan.index)
        .put("page_size", plan.pageSize);
    out.beginArray(isRollup ? "dimensions" : "groups");
    for (SummaryColumn group : plan.groups()) {
      group(group, !isRollup, out);
    }
    out.endArray();
    if (isRollup) {
      rollup(plan, out);
    } else {
      transform(plan, out);
    }
    out.end().end();
  }

  private static void group(SummaryColumn group, boolean isRenamed, JsonOut out) {
    out.begin().begin(group.type).put("source_field", group.source.path());
    if (isRenamed) {
      out.put("target_field", group.target.path());
    }
    if (group.type.equals("histogram")) {
      out.put("interval", group.option("interval"));
    } else if (group.type.equals("date_histogram")) {
      out.put(group.options.without("time_zone").without("missing_bucket"))
          .put("timezone", group.option("time_zone"));
    }
    out.end().end();
  }

  private static void transform(SummaryPlan<?> plan, JsonOut out) {
    refuse(plan.delay != null, plan, out, "a delay, as it follows sequence numbers and not a time");
    for (SummaryColumn metric : plan.metrics()) {
      refuse(metric.type.equals("cardinality"), plan, out, "a cardinality");
    }
    long pause = plan.sync == null ? MINUTE : Times.millis(plan.frequency);
    refuse(pause % MINUTE != 0, plan, out, "a frequency that is not whole minutes");
    // The start is required, and is replaced with the time of creation.
    out.begin("schedule")
        .begin("interval")
        .put("start_time", 0)
        .put("period", pause / MINUTE)
        .put("unit", "Minutes")
        .end()
        .end();
    // Its groups always have a missing bucket, so the query has to keep that empty.
    List<Fragment> filters = new ArrayList<>();
    for (SummaryColumn group : plan.groups()) {
      if (!group.keepsMissing()) {
        filters.add(Filters.exists(group));
      }
    }
    if (!plan.query.isAbsent()) {
      filters.add(Fragment.of(plan.query));
    }
    out.put("data_selection_query", Filters.allOf(filters));
    ElasticsearchJobs.metrics(plan, out);
  }

  private static void rollup(SummaryPlan<?> plan, JsonOut out) {
    refuse(
        plan.unixCron.isEmpty(),
        plan,
        out,
        "the cron \"" + plan.cron + "\", as its schedules have no seconds, years, L, W or #");
    for (SummaryColumn metric : plan.metrics()) {
      refuse(metric.source.isDate(), plan, out, "a metric of a date");
    }
    out.begin("schedule")
        .begin("cron")
        .put("expression", plan.unixCron)
        .put("timezone", "UTC")
        .end()
        .end();
    out.put("delay", Times.millis(plan.delay()));
    ElasticsearchJobs.metricsByField(plan, out, "source_field", true);
  }
}
