package dev.searchwright.internal.summary.jobs;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.summary.source.Requests;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The calls to one engine's API for transforms, or for rollup jobs. */
public final class JobCalls {
  private static final int LIST_PAGE = 1000;

  private final Sender sender;
  private final boolean isRollup;
  private final boolean isElasticsearch;

  /** A job's state in the engine's word, and the JSON of all that it says. */
  public record Status(String state, String details) {}

  public JobCalls(Sender sender, boolean isRollup) {
    this.sender = sender;
    this.isRollup = isRollup;
    this.isElasticsearch = sender.dialect() == Dialect.ELASTICSEARCH;
  }

  public void create(String id, String body) {
    change(call(Call.Effect.ONCE, "PUT", id).json(bytes(body)));
  }

  public List<String> preview(String body) {
    return entries(
        send(call(Call.Effect.READ, "POST", "_preview").json(bytes(body))),
        isElasticsearch ? "preview" : "documents");
  }

  public void start(String id) {
    change(call(Call.Effect.ONCE, "POST", id, "_start"));
  }

  /**
   * Elasticsearch would otherwise answer while the job is still stopping, and then refuse to delete
   * it.
   */
  public void stop(String id, boolean force) {
    change(
        call(Call.Effect.ONCE, "POST", id, "_stop")
            .param("force", force ? "true" : null)
            .param("wait_for_completion", isElasticsearch ? "true" : null));
  }

  public void delete(String id) {
    change(call(Call.Effect.ONCE, "DELETE", id));
  }

  public Optional<Status> status(String id) {
    String reply;
    try {
      reply =
          send(
              isElasticsearch && isRollup
                  ? call(Call.Effect.READ, "GET", id)
                  : call(Call.Effect.READ, "GET", id, isElasticsearch ? "_stats" : "_explain"));
    } catch (SearchException e) {
      Requests.throwUnless(e, "resource_not_found_exception");
      return Optional.empty();
    }
    if (isElasticsearch) {
      return entries(reply, isRollup ? "jobs" : "transforms").stream()
          .findFirst()
          .map(job -> status(job, isRollup ? "status.job_state" : "state"));
    }
    String job = at(reply, id);
    // OpenSearch gives a message both when it fails and when it has never had a job.
    if (job.startsWith("\"") && exists(id)) {
      // The job may be its first, and newer than the message.
      job = at(send(call(Call.Effect.READ, "GET", id, "_explain")), id);
      if (job.startsWith("\"")) {
        throw new SearchException(
            "OpenSearch has the job " + id + ", but could not explain it: " + Json.unquoted(job));
      }
    }
    return job.startsWith("{")
        ? Optional.of(
            status(job, isRollup ? "rollup_metadata.status" : "transform_metadata.status"))
        : Optional.empty();
  }

  private static Status status(String job, String statePath) {
    return new Status(
        Objects.requireNonNullElse(Json.read(at(job, statePath)).textOrNull(), "created"), job);
  }

  private boolean exists(String id) {
    try {
      send(call(Call.Effect.READ, "GET", id));
      return true;
    } catch (SearchException e) {
      if (e.status() == 404) {
        return false;
      }
      throw e;
    }
  }

  public List<String> list() {
    if (isElasticsearch && isRollup) {
      return ids(call(Call.Effect.READ, "GET", "_all"), "jobs", "config.id");
    }
    List<String> ids = new ArrayList<>();
    List<String> page;
    do {
      Call call =
          call(Call.Effect.READ, "GET")
              .param("from", Integer.toString(ids.size()))
              .param("size", Integer.toString(LIST_PAGE));
      page = ids(call, isRollup ? "rollups" : "transforms", isElasticsearch ? "id" : "_id");
      ids.addAll(page);
    } while (page.size() == LIST_PAGE);
    return List.copyOf(ids);
  }

  private List<String> ids(Call call, String member, String idPath) {
    try {
      return Lists.map(entries(send(call), member), entry -> Json.read(at(entry, idPath)).text());
    } catch (SearchException e) {
      // OpenSearch creates the index of its jobs with the first one.
      Requests.throwUnless(e, "index_not_found_exception");
      return List.of();
    }
  }

  /** Some refusals come with status 200. */
  void change(Call call) {
    String reply = send(call);
    if (at(reply, "errors").equals("true")
        || Stream.of("acknowledged", "started", "stopped")
            .anyMatch(flag -> at(reply, flag).equals("false"))) {
      throw new SearchException(call + " was not carried out: " + reply);
    }
  }

  String send(Call call) {
    return sender.send(call, JsonIn::rawValue);
  }

  Call call(Call.Effect effect, String method, String... rest) {
    String base =
        isElasticsearch
            ? (isRollup ? "_rollup/job" : "_transform")
            : (isRollup ? "_plugins/_rollup/jobs" : "_plugins/_transform");
    return Call.of(
        effect,
        method,
        Stream.concat(Stream.of(base.split("/", -1)), Stream.of(rest)).toArray(String[]::new));
  }

  static byte[] bytes(String json) {
    return json.getBytes(StandardCharsets.UTF_8);
  }

  static List<String> entries(String reply, String member) {
    return Json.read(reply).requiredMember(member, in -> in.list(JsonIn::rawValue));
  }

  /** The JSON at a dotted path of members, which is {@code null} if there is none. */
  static String at(String json, String path) {
    String found = json;
    for (String name : path.split("\\.", -1)) {
      found = found.startsWith("{") ? JsonObjects.of(found).getOrDefault(name, "null") : "null";
    }
    return found;
  }
}
