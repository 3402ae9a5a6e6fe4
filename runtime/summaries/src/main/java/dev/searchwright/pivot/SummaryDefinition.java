package dev.searchwright.pivot;

import dev.searchwright.Dialect;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.jobs.JobBodies;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.search.Index;

/**
 * A pivot or rollup. It is immutable: each method returns a changed copy.
 *
 * @param <S> the source document class
 * @param <T> its own class
 */
public abstract class SummaryDefinition<S, T> extends DslValue {
  final Plan<S> plan;

  SummaryDefinition(Plan<S> plan) {
    this.plan = plan;
  }

  abstract T copy(Plan<S> changed);

  /** The job's name in the cluster. */
  public final String id() {
    return plan.id();
  }

  /** The name of the destination index. */
  public final String indexName() {
    return plan.index();
  }

  /** Gives the job another name. */
  public final T named(String id) {
    Checks.that(
        Plan.ID.matcher(Checks.present(id, "A job's id")).matches(),
        "A job's id",
        "must be 1 to 64 of a-z and 0-9, with - and _ inside, but is \"" + id + "\"");
    return copy(plan.named(id));
  }

  /** Reads another index, alias or pattern, as in {@code from(ORDER.index("orders-*"))}. */
  public final T from(Index<S> source) {
    Urls.readable(Target.of(source));
    return copy(plan.from(source));
  }

  /** Writes to another index, or to an alias of one index. */
  public final T into(String index) {
    Urls.single(Target.of(plan.source().index(index)));
    return copy(plan.into(index));
  }

  /** Fetches this many groups in a request, from 10 to 65,536. */
  public final T pageSize(int groups) {
    return copy(plan.with(plan.pace().withPageSize(groups)));
  }

  /** Pauses between pages, so as to sum up no more source documents a second than this. */
  public final T documentsPerSecond(double rate) {
    return copy(plan.with(plan.pace().withRate(rate)));
  }

  /**
   * The body that creates the engine's own job.
   *
   * @throws UnsupportedOperationException if that engine's jobs cannot express a part of it
   */
  public final String toJson(Dialect dialect) {
    return JobBodies.json(plan, Checks.present(dialect, "The dialect"));
  }

  @Override
  protected final String qualifier() {
    return plan.pace() + " " + plan.timing();
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put("id", plan.id()).put("source", plan.sourceName()).put("index", plan.index());
    out.put("page_size", plan.pace().pageSize()).put("definition", Digests.fingerprint(plan)).end();
  }
}
