package dev.searchwright.pivot;

import dev.searchwright.Dialect;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.Index;

/**
 * A pivot or rollup. It is immutable: each method returns a changed copy.
 *
 * @param <S> the source document class
 * @param <T> its own class
 */
public abstract class SummaryDefinition<S, T> extends DslValue {
  final SummaryPlan<S> plan;

  SummaryDefinition(SummaryPlan<S> plan) {
    this.plan = plan;
  }

  abstract T copy(SummaryPlan<S> changed);

  /** The job's name in the cluster. */
  public final String id() {
    return plan.id;
  }

  /** The name of the destination index. */
  public final String indexName() {
    return plan.index;
  }

  /** Gives the job another name. */
  public final T named(String id) {
    Checks.that(
        Checks.present(id, "A job's id").matches("[a-z0-9]([a-z0-9_-]{0,62}[a-z0-9])?"),
        "A job's id",
        "must be 1 to 64 of a-z and 0-9, with - and _ inside, but is \"" + id + "\"");
    SummaryPlan<S> changed = plan.copy();
    changed.id = id;
    return copy(changed);
  }

  /** Reads another index, alias or pattern, as in {@code from(ORDER.index("orders-*"))}. */
  public final T from(Index<S> source) {
    Urls.readable(Target.of(source));
    SummaryPlan<S> changed = plan.copy();
    changed.source = source;
    return copy(changed);
  }

  /** Writes to another index, or to an alias of one index. */
  public final T into(String index) {
    Urls.single(Target.of(plan.source.index(index)));
    SummaryPlan<S> changed = plan.copy();
    changed.index = index;
    return copy(changed);
  }

  /** Fetches this many groups in a request, from 10 to 65,536. */
  public final T pageSize(int groups) {
    Checks.between(Run.MIN_PAGE, 65_536, groups, "pageSize");
    SummaryPlan<S> changed = plan.copy();
    changed.pageSize = groups;
    return copy(changed);
  }

  /** Pauses between pages, so as to sum up no more source documents a second than this. */
  public final T documentsPerSecond(double rate) {
    Checks.that(
        Checks.finite(rate, "documentsPerSecond") > 0,
        "documentsPerSecond",
        "must be above 0, but is " + rate);
    SummaryPlan<S> changed = plan.copy();
    changed.documentsPerSecond = rate;
    return copy(changed);
  }

  /**
   * The body that creates the engine's own job.
   *
   * @throws UnsupportedOperationException if that engine's jobs cannot express a part of it
   */
  public final String toJson(Dialect dialect) {
    Destinations.requireApart(plan, plan.index);
    boolean isRollup = this instanceof RollupDefinition<?, ?>;
    return Json.text(
        Checks.present(dialect, "The dialect") == Dialect.ELASTICSEARCH
            ? out -> ElasticsearchJobs.write(plan, isRollup, out)
            : out -> OpenSearchJobs.write(plan, isRollup, out),
        dialect);
  }

  @Override
  protected final String qualifier() {
    return plan.documentsPerSecond + " " + plan.delay + " " + plan.frequency + " " + plan.cron;
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put("id", plan.id).put("source", plan.source.indexName()).put("index", plan.index);
    out.put("page_size", plan.pageSize).put("definition", Digests.fingerprint(plan)).end();
  }
}
