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
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.RawJson;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Manages the engine's own transform and rollup jobs, where a cluster has them. What its engine
 * cannot do is an {@link UnsupportedOperationException}.
 */
public final class EngineJobs {
  private static final int LIST_PAGE = 1000;

  private final SearchClient client;
  private final Sender sender;

  /** Uses this client, and does not close it. */
  public EngineJobs(SearchClient client) {
    this.client = client;
    this.sender = Clients.sender(client);
  }

  /** Creates a job, which does nothing until it is started. */
  public void create(SummaryDefinition<?, ?> job) {
    change(call(Call.Effect.ONCE, "PUT", job).json(body(job)));
  }

  /** The first documents that the engine's transform would write. */
  public List<RawJson> preview(PivotDefinition<?, ?> pivot) {
    Call call = call(Call.Effect.READ, "POST", false, List.of("_preview")).json(body(pivot));
    String member = isElasticsearch() ? "preview" : "documents";
    return Lists.map(entries(send(call), member), RawJson::of);
  }

  /** Starts a job. */
  public void start(SummaryDefinition<?, ?> job) {
    change(call(Call.Effect.ONCE, "POST", job, "_start"));
  }

  /** Stops a job. */
  public void stop(SummaryDefinition<?, ?> job) {
    change(call(Call.Effect.ONCE, "POST", job, "_stop"));
  }

  /** Stops an Elasticsearch transform even if it has failed. */
  public void forceStop(PivotDefinition<?, ?> pivot) {
    requireElasticsearch("a forced stop: use stop()");
    change(call(Call.Effect.ONCE, "POST", pivot, "_stop").param("force", "true"));
  }

  /** Removes a stopped job. Its destination stays. */
  public void delete(SummaryDefinition<?, ?> job) {
    change(call(Call.Effect.ONCE, "DELETE", job));
  }

  /** The job's status; empty if the cluster has no such job. */
  public Optional<JobStatus> status(SummaryDefinition<?, ?> job) {
    boolean isRollup = job instanceof RollupDefinition<?, ?>;
    Call call =
        isElasticsearch() && isRollup
            ? call(Call.Effect.READ, "GET", job)
            : call(Call.Effect.READ, "GET", job, isElasticsearch() ? "_stats" : "_explain");
    String reply;
    try {
      reply = send(call);
    } catch (SearchException e) {
      Destinations.throwUnless(e, "resource_not_found_exception");
      return Optional.empty();
    }
    if (isElasticsearch()) {
      List<String> jobs = entries(reply, isRollup ? "jobs" : "transforms");
      return status(jobs.isEmpty() ? "null" : jobs.get(0), isRollup ? "status.job_state" : "state");
    }
    return status(
        at(reply, job.id()), isRollup ? "rollup_metadata.status" : "transform_metadata.status");
  }

  /** The ids of all transforms in the cluster. */
  public List<String> listPivots() {
    return list(false, "transforms", isElasticsearch() ? "id" : "_id");
  }

  /** The ids of all rollup jobs in the cluster. */
  public List<String> listRollups() {
    return isElasticsearch()
        ? ids(call(Call.Effect.READ, "GET", true, List.of("_all")), "jobs", "config.id")
        : list(true, "rollups", "_id");
  }

  /**
   * Searches what an Elasticsearch rollup job has stored, with {@code _rollup_search}. The result
   * has aggregations, and no hits or count.
   */
  public <R> SearchResult<R> search(RollupSearch<R> search) {
    Search<R> plain = Checks.present(search, "The search").search;
    requireElasticsearch(
        "_rollup_search: search the job's index with the source's descriptors and size(0)");
    Call call =
        Call.of(Call.Effect.READ, "POST", plain.indexName(), "_rollup_search")
            .json(sender.bytes(Fragment.of(plain)));
    return sender.send(call, in -> Searches.read(plain, in, Clients.bindings(client)));
  }

  private List<String> list(boolean isRollup, String member, String idMember) {
    List<String> ids = new ArrayList<>();
    List<String> page;
    do {
      Call call =
          call(Call.Effect.READ, "GET", isRollup, List.of())
              .param("from", Integer.toString(ids.size()))
              .param("size", Integer.toString(LIST_PAGE));
      page = ids(call, member, idMember);
      ids.addAll(page);
    } while (page.size() == LIST_PAGE);
    return List.copyOf(ids);
  }

  private List<String> ids(Call call, String member, String idPath) {
    List<String> ids = new ArrayList<>();
    for (String entry : entries(send(call), member)) {
      ids.add(Json.read(at(entry, idPath)).text());
    }
    return List.copyOf(ids);
  }

  /** Some refusals come with status 200. */
  private void change(Call call) {
    String reply = send(call);
    boolean refused = at(reply, "errors").equals("true");
    for (String flag : List.of("acknowledged", "started", "stopped")) {
      refused |= at(reply, flag).equals("false");
    }
    if (refused) {
      throw new SearchException(call + " was not carried out: " + reply);
    }
  }

  private String send(Call call) {
    return sender.send(call, JsonIn::rawValue);
  }

  private Call call(
      Call.Effect effect, String method, SummaryDefinition<?, ?> job, String... action) {
    List<String> segments = new ArrayList<>(List.of(Checks.present(job, "The job").id()));
    segments.addAll(List.of(action));
    return call(effect, method, job instanceof RollupDefinition<?, ?>, segments);
  }

  private Call call(Call.Effect effect, String method, boolean isRollup, List<String> rest) {
    String base =
        isElasticsearch()
            ? (isRollup ? "_rollup/job" : "_transform")
            : (isRollup ? "_plugins/_rollup/jobs" : "_plugins/_transform");
    List<String> segments = new ArrayList<>(List.of(base.split("/", -1)));
    segments.addAll(rest);
    return Call.of(effect, method, segments.toArray(new String[0]));
  }

  private byte[] body(SummaryDefinition<?, ?> job) {
    return Checks.present(job, "The job").toJson(sender.dialect()).getBytes(StandardCharsets.UTF_8);
  }

  private boolean isElasticsearch() {
    return sender.dialect() == Dialect.ELASTICSEARCH;
  }

  private void requireElasticsearch(String what) {
    if (!isElasticsearch()) {
      throw new UnsupportedOperationException("OpenSearch does not have " + what);
    }
  }

  /** OpenSearch explains an unknown job as null, or with a message. */
  private static Optional<JobStatus> status(String entry, String statePath) {
    if (!entry.startsWith("{")) {
      return Optional.empty();
    }
    String state = Json.read(at(entry, statePath)).textOrNull();
    return Optional.of(new JobStatus(state == null ? "created" : state, RawJson.of(entry)));
  }

  private static List<String> entries(String reply, String member) {
    return Json.read(reply).requiredMember(member, in -> in.list(JsonIn::rawValue));
  }

  /** The JSON at a dotted path of members, which is {@code null} if there is none. */
  private static String at(String json, String path) {
    String found = json;
    for (String name : path.split("\\.", -1)) {
      found = found.startsWith("{") ? JsonObjects.of(found).getOrDefault(name, "null") : "null";
    }
    return found;
  }
}
