package dev.searchwright.internal.summary.jobs;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.IndexPatterns;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What the bodies of both engines' jobs share. */
public final class JobBodies {
  private final Plan<?> plan;
  private final Dialect dialect;

  JobBodies(Plan<?> plan, Dialect dialect) {
    this.plan = plan;
    this.dialect = dialect;
  }

  /** The body that creates a job. */
  public static String json(Plan<?> plan, Dialect dialect) {
    IndexPatterns.requireApart(plan, plan.index());
    return Json.text(
        dialect == Dialect.ELASTICSEARCH ? new ElasticsearchJobs(plan) : new OpenSearchJobs(plan),
        dialect);
  }

  /** Refuses what an engine's own job would leave out or do otherwise. */
  void refuse(boolean applies, String what) {
    if (applies) {
      throw new UnsupportedOperationException(
          "The "
              + dialect
              + " job for "
              + plan.id()
              + " cannot express "
              + what
              + ". Change that, or run it from the client with "
              + (plan.isRollup() ? "RollupRunner" : "PivotRunner"));
    }
  }

  /** Refuses what neither engine's transforms have. */
  void checkTransform() {
    refuse(plan.isJoined(), "a source with @Join");
    Timing.Sync sync = plan.timing().sync();
    refuse(sync != null && sync.fullPass() != null, "a fullPass");
    for (Column metric : plan.metrics()) {
      refuse(
          metric.type() == ColumnType.PERCENTILE,
          "the percentile " + metric.target().path() + ", which it would store as an object");
    }
  }

  /** Writes a rollup's metrics as one entry for each field. */
  void metricsByField(JsonOut out, String fieldMember, Function<String, Fragment> metric) {
    Map<String, List<Fragment>> byField = new LinkedHashMap<>();
    for (Column column : plan.metrics()) {
      byField
          .computeIfAbsent(column.source().path(), path -> new ArrayList<>())
          .add(metric.apply(column.type().toString()));
    }
    out.beginArray("metrics");
    byField.forEach(
        (path, metrics) ->
            out.begin().put(fieldMember, path).put("metrics", Fragment.array(metrics)).end());
    out.endArray();
  }
}
