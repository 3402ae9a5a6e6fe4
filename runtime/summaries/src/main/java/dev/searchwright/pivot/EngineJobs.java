package dev.searchwright.pivot;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.summary.jobs.JobCalls;
import dev.searchwright.internal.summary.jobs.RollupSearchBody;
import dev.searchwright.internal.summary.jobs.TransformDestination;
import dev.searchwright.internal.summary.jobs.TransformUpdates;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.RawJson;
import java.util.List;
import java.util.Optional;

/**
 * Manages the engine's own transform and rollup jobs, where a cluster has them. What its engine
 * cannot do is an {@link UnsupportedOperationException}.
 */
public final class EngineJobs {

  private final SearchClient client;
  private final Sender sender;

  /** Uses this client, and does not close it. */
  public EngineJobs(SearchClient client) {
    this.client = client;
    this.sender = Clients.sender(client);
  }

  /**
   * Creates a job, which does nothing until it is started. For an OpenSearch transform it also
   * creates the destination, with an ingest pipeline that fits the engine's rows to the record.
   */
  public void create(SummaryDefinition<?, ?> job) {
    JobCalls calls = calls(job);
    calls.create(job.id(), job.toJson(sender.dialect()));
    if (job instanceof PivotDefinition<?, ?> pivot && !isElasticsearch()) {
      prepareOrDelete(pivot);
    }
  }

  /** The job comes first, so that one which the engine refuses leaves nothing behind. */
  private void prepareOrDelete(PivotDefinition<?, ?> pivot) {
    try {
      TransformDestination.prepare(client, pivot.plan, pivot.destination());
    } catch (RuntimeException failure) {
      try {
        delete(pivot);
      } catch (SearchException alsoFailed) {
        failure.addSuppressed(alsoFailed);
      }
      throw failure;
    }
  }

  /**
   * Gives an existing transform this definition's page size, rate, frequency, delay and retention,
   * and on Elasticsearch its source, condition and destination too. It keeps its position, and goes
   * on if it is running. Neither engine can change groups or metrics.
   */
  public void update(PivotDefinition<?, ?> pivot) {
    TransformUpdates.send(sender, Checks.present(pivot, "The pivot").plan);
  }

  /** The first documents that the engine's transform would write. */
  public List<RawJson> preview(PivotDefinition<?, ?> pivot) {
    return Lists.map(calls(pivot).preview(pivot.toJson(sender.dialect())), RawJson::of);
  }

  /** Starts a job. */
  public void start(SummaryDefinition<?, ?> job) {
    calls(job).start(job.id());
  }

  /** Stops a job. When this returns, the job can be deleted. */
  public void stop(SummaryDefinition<?, ?> job) {
    calls(job).stop(job.id(), false);
  }

  /** Stops an Elasticsearch transform even if it has failed. */
  public void forceStop(PivotDefinition<?, ?> pivot) {
    requireElasticsearch("a forced stop: use stop()");
    calls(pivot).stop(pivot.id(), true);
  }

  /** Removes a stopped job. Its destination stays. */
  public void delete(SummaryDefinition<?, ?> job) {
    calls(job).delete(job.id());
  }

  /** The job's status; empty if the cluster has no such job. */
  public Optional<JobStatus> status(SummaryDefinition<?, ?> job) {
    return calls(job)
        .status(job.id())
        .map(status -> new JobStatus(status.state(), RawJson.of(status.details())));
  }

  /** The ids of all transforms in the cluster. */
  public List<String> listPivots() {
    return new JobCalls(sender, false).list();
  }

  /** The ids of all rollup jobs in the cluster. */
  public List<String> listRollups() {
    return new JobCalls(sender, true).list();
  }

  /**
   * Searches what an Elasticsearch rollup job has stored, with {@code _rollup_search}. The result
   * has aggregations, and no hits or count.
   */
  public <R> SearchResult<R> search(RollupSearch<R> search) {
    Search<R> plain = Checks.present(search, "The search").search;
    requireElasticsearch(
        "_rollup_search: search the job's index with the source's descriptors and size(0)");
    RollupSearchBody.refuse(search.isLive, "withLiveSource()");
    Fragment body = RollupSearchBody.of(search.rollup.plan, Searches.spec(plain).tree());
    Call call =
        Call.of(Call.Effect.READ, "POST", plain.indexName(), "_rollup_search")
            .json(sender.bytes(body));
    return sender.send(call, in -> Searches.read(plain, in, Clients.bindings(client)));
  }

  private JobCalls calls(SummaryDefinition<?, ?> job) {
    return new JobCalls(sender, Checks.present(job, "The job").plan.isRollup());
  }

  private boolean isElasticsearch() {
    return sender.dialect() == Dialect.ELASTICSEARCH;
  }

  private void requireElasticsearch(String what) {
    if (!isElasticsearch()) {
      throw new UnsupportedOperationException("OpenSearch does not have " + what);
    }
  }
}
