package dev.searchwright.internal.summary.jobs;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Formula;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.query.Query;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The bodies of Elasticsearch's {@code _transform} and {@code _rollup/job}. */
final class ElasticsearchJobs implements Fragment {
  private static final Set<MappingType> NO_ROLLUP_GROUPS =
      EnumSet.of(MappingType.BOOLEAN, MappingType.IP, MappingType.UNSIGNED_LONG);

  private final Plan<?> plan;
  private final JobBodies shared;

  ElasticsearchJobs(Plan<?> plan) {
    this.plan = plan;
    this.shared = new JobBodies(plan, Dialect.ELASTICSEARCH);
  }

  @Override
  public void write(JsonOut out) {
    if (plan.isRollup()) {
      rollup(out.begin());
    } else {
      transform(out.begin());
    }
    out.end();
  }

  private void transform(JsonOut out) {
    shared.checkTransform();
    out.begin("source")
        .put("index", Fragment.array(List.of(plan.sourceName().split(",", -1)), Fragment::of));
    // Its latest documents have a missing bucket for each part of their key.
    List<Fragment> keyed =
        plan.latest().isEmpty()
            ? List.of()
            : Lists.map(plan.groups(), group -> Filters.exists(group.source().path()));
    if (!keyed.isEmpty()) {
      out.put(
          "query",
          Filters.allOf(
              plan.query().isAbsent() ? keyed : Lists.plus(keyed, plan.sent(plan.query()))));
    } else if (!plan.query().isAbsent()) {
      out.put("query", plan.sent(plan.query()));
    }
    out.end().begin("dest").put("index", plan.index()).end();
    plan.latest().ifPresentOrElse(latest -> latest(latest, out), () -> pivot(out));
    Timing timing = plan.timing();
    Timing.Sync sync = timing.sync();
    if (sync != null) {
      out.put("frequency", sync.frequency().text())
          .begin("sync")
          .begin("time")
          .put("field", sync.field().path());
      out.put("delay", timing.delayOrDefault().text()).end().end();
    }
    Timing.Retention retention = timing.retention();
    if (retention != null) {
      out.begin("retention_policy")
          .begin("time")
          .put("field", retention.date().path())
          .put("max_age", retention.age().text())
          .end()
          .end();
    }
    out.begin("settings").put("max_page_search_size", plan.pace().pageSize());
    if (plan.pace().documentsPerSecond() > 0) {
      out.put("docs_per_second", plan.pace().documentsPerSecond());
    }
    out.end();
  }

  private void latest(Column latest, JsonOut out) {
    out.begin("latest")
        .put(
            "unique_key",
            Fragment.array(plan.groups(), group -> Fragment.of(group.source().path())));
    out.put("sort", latest.source().path()).end();
  }

  private void pivot(JsonOut out) {
    shared.refuse(plan.metrics().isEmpty(), "a pivot without an @Aggregate");
    out.begin("pivot").begin("group_by");
    plan.groups().forEach(group -> out.put(group.target().path(), group));
    out.end().begin("aggregations");
    plan.metrics().forEach(metric -> metric(metric, out.name(metric.target().path())));
    out.end().end();
  }

  private void metric(Column metric, JsonOut out) {
    Formula formula = metric.formula();
    Query<?> condition = metric.condition();
    if (formula != null) {
      calculated(formula, out);
    } else if (condition != null) {
      shared.refuse(
          metric.type() != ColumnType.COUNT,
          "the condition of "
              + metric.target().path()
              + ", as it would store an object for any metric but COUNT");
      out.begin().put("filter", plan.sent(condition)).end();
    } else {
      out.value(metric);
    }
  }

  private void calculated(Formula formula, JsonOut out) {
    Map<String, String> parameters = new LinkedHashMap<>();
    String script =
        formula.text(
            path ->
                "params." + parameters.computeIfAbsent(path, unnamed -> "p" + parameters.size()));
    out.begin().begin("bucket_script").begin("buckets_path");
    for (Column input : plan.metrics()) {
      String path = input.target().path();
      String parameter = parameters.get(path);
      if (parameter != null) {
        out.put(parameter, input.condition() == null ? path : path + ">_count");
      }
    }
    out.end().put("script", script).end().end();
  }

  private void rollup(JsonOut out) {
    shared.refuse(plan.pace().documentsPerSecond() > 0, "documentsPerSecond");
    out.put("index_pattern", plan.sourceName())
        .put("rollup_index", plan.index())
        .put("cron", plan.timing().schedule().quartz())
        .put("page_size", plan.pace().pageSize());
    Interval timeout = plan.pace().timeout();
    if (timeout != null) {
      out.put("timeout", timeout.text());
    }
    out.begin("groups")
        .begin("date_histogram")
        .put("field", plan.time().source().path())
        .put(plan.time().options());
    out.put("delay", plan.timing().delayOrDefault().text()).end();
    groups(ColumnType.TERMS, out);
    groups(ColumnType.HISTOGRAM, out);
    shared.metricsByField(out.end(), "field", Fragment::of);
  }

  private void groups(ColumnType type, JsonOut out) {
    List<Column> groups = plan.groups().stream().filter(group -> group.type() == type).toList();
    for (Column group : groups) {
      MappingType mapped = group.source().type();
      shared.refuse(
          NO_ROLLUP_GROUPS.contains(mapped),
          "a group of the " + mapped + " field " + group.source().path());
    }
    if (!groups.isEmpty()) {
      out.begin(type.toString())
          .put("fields", Fragment.array(groups, group -> Fragment.of(group.source().path())));
      out.put(groups.get(0).options().without("missing_bucket")).end();
    }
  }
}
