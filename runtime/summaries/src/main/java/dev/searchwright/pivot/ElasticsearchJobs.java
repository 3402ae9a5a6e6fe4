package dev.searchwright.pivot;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bodies of Elasticsearch's {@code _transform} and {@code _rollup/job}. */
final class ElasticsearchJobs {
  private ElasticsearchJobs() {}

  static void write(SummaryPlan<?> plan, boolean isRollup, JsonOut out) {
    if (isRollup) {
      rollup(plan, out.begin());
    } else {
      transform(plan, out.begin());
    }
    out.end();
  }

  /** Refuses what an engine's own job would leave out or do otherwise. */
  static void refuse(boolean applies, SummaryPlan<?> plan, JsonOut out, String what) {
    if (applies) {
      throw new UnsupportedOperationException(
          "The "
              + out.dialect("A job")
              + " job for "
              + plan.id
              + " cannot express "
              + what
              + ". Change that, or run it from the client");
    }
  }

  /** Writes a transform's metrics by the record's names, as both engines take them. */
  static void metrics(SummaryPlan<?> plan, JsonOut out) {
    out.begin("aggregations");
    for (SummaryColumn metric : plan.metrics()) {
      refuse(
          metric.type.equals("percentile"),
          plan,
          out,
          "the percentile " + metric.target.path() + ", which it would store as an object");
      out.put(metric.target.path(), metric);
    }
    out.end();
  }

  /** Writes a rollup's metrics as one entry for each field. */
  static void metricsByField(
      SummaryPlan<?> plan, JsonOut out, String fieldMember, boolean asObjects) {
    Map<String, List<Fragment>> byField = new LinkedHashMap<>();
    for (SummaryColumn column : plan.metrics()) {
      Fragment metric =
          asObjects
              ? JsonObjects.object(column.type, Fragment.of(Options.NONE))
              : Fragment.of(column.type);
      String path = column.source.path();
      byField.put(path, Lists.plus(byField.getOrDefault(path, List.of()), metric));
    }
    out.beginArray("metrics");
    for (Map.Entry<String, List<Fragment>> field : byField.entrySet()) {
      out.begin()
          .put(fieldMember, field.getKey())
          .put("metrics", Fragment.array(field.getValue()))
          .end();
    }
    out.endArray();
  }

  private static void transform(SummaryPlan<?> plan, JsonOut out) {
    refuse(plan.metrics().isEmpty(), plan, out, "a pivot without an @Aggregate");
    out.begin("source").beginArray("index");
    for (String index : plan.source.indexName().split(",", -1)) {
      out.value(index);
    }
    out.endArray();
    if (!plan.query.isAbsent()) {
      out.put("query", plan.query);
    }
    out.end().begin("dest").put("index", plan.index).end();
    out.begin("pivot").begin("group_by");
    for (SummaryColumn group : plan.groups()) {
      out.put(group.target.path(), group);
    }
    metrics(plan, out.end());
    out.end();
    if (plan.sync != null) {
      out.put("frequency", plan.frequency)
          .begin("sync")
          .begin("time")
          .put("field", plan.sync.path());
      out.put("delay", plan.delay()).end().end();
    }
    out.begin("settings").put("max_page_search_size", plan.pageSize);
    if (plan.documentsPerSecond > 0) {
      out.put("docs_per_second", plan.documentsPerSecond);
    }
    out.end();
  }

  private static void rollup(SummaryPlan<?> plan, JsonOut out) {
    refuse(plan.documentsPerSecond > 0, plan, out, "documentsPerSecond");
    out.put("index_pattern", plan.source.indexName())
        .put("rollup_index", plan.index)
        .put("cron", plan.cron)
        .put("page_size", plan.pageSize);
    SummaryColumn time = plan.columns.get(0);
    out.begin("groups").begin("date_histogram").put("field", time.source.path()).put(time.options);
    out.put("delay", plan.delay()).end();
    for (String type : List.of("terms", "histogram")) {
      List<Fragment> fields = new ArrayList<>();
      Options options = Options.NONE;
      for (SummaryColumn group : plan.columns) {
        if (group.type.equals(type)) {
          fields.add(Fragment.of(group.source.path()));
          options = group.options.without("missing_bucket");
        }
      }
      if (!fields.isEmpty()) {
        out.begin(type).put("fields", Fragment.array(fields)).put(options).end();
      }
    }
    metricsByField(plan, out.end(), "field", false);
  }
}
