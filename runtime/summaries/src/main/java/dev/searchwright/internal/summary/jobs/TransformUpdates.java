package dev.searchwright.internal.summary.jobs;

import dev.searchwright.Dialect;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.CanonicalJson;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.summary.plan.Plan;
import java.util.List;
import java.util.Map;

/** Changes an engine's transform in place, so that it keeps its position and goes on running. */
public final class TransformUpdates {
  private TransformUpdates() {}

  public static void send(Sender sender, Plan<?> plan) {
    JobCalls calls = new JobCalls(sender, false);
    String wanted = JobBodies.json(plan, sender.dialect());
    String stored = calls.send(calls.call(Call.Effect.READ, "GET", plan.id()));
    calls.change(
        sender.dialect() == Dialect.ELASTICSEARCH
            ? elasticsearch(calls, plan.id(), wanted, stored)
            : openSearch(calls, plan.id(), wanted, stored));
  }

  /** An update leaves what it does not name, so what is no longer wanted is set to null. */
  private static Call elasticsearch(JobCalls calls, String id, String wanted, String reply) {
    String stored = JobCalls.entries(reply, "transforms").get(0);
    Map<String, String> body = JsonObjects.of(wanted);
    for (String function : List.of("pivot", "latest")) {
      require(
          canonical(JobCalls.at(wanted, function)).equals(canonical(JobCalls.at(stored, function))),
          id,
          "groups or metrics");
      body.remove(function);
    }
    require(body.containsKey("sync") == has(stored, "sync"), id, "choice of continuous mode");
    if (has(stored, "retention_policy")) {
      body.putIfAbsent("retention_policy", "null");
    }
    Map<String, String> settings = JsonObjects.of(JobCalls.at(wanted, "settings"));
    settings.putIfAbsent("docs_per_second", "null");
    body.put("settings", JsonObjects.json(settings));
    return calls
        .call(Call.Effect.ONCE, "POST", id, "_update")
        .json(JobCalls.bytes(JsonObjects.json(body)));
  }

  /**
   * The whole job is replaced, and without its metadata it would start again. The engine refuses
   * other groups itself.
   */
  private static Call openSearch(JobCalls calls, String id, String wanted, String stored) {
    Map<String, String> body = JsonObjects.of(JobCalls.at(wanted, "transform"));
    for (String kept : List.of("enabled", "enabled_at", "metadata_id")) {
      if (has(stored, "transform." + kept)) {
        body.put(kept, JobCalls.at(stored, "transform." + kept));
      }
    }
    return calls
        .call(Call.Effect.ONCE, "PUT", id)
        .param("if_seq_no", JobCalls.at(stored, "_seq_no"))
        .param("if_primary_term", JobCalls.at(stored, "_primary_term"))
        .json(JobCalls.bytes(JsonObjects.json(Map.of("transform", JsonObjects.json(body)))));
  }

  private static boolean has(String json, String path) {
    return !JobCalls.at(json, path).equals("null");
  }

  private static String canonical(String json) {
    return CanonicalJson.of(Fragment.raw(json));
  }

  private static void require(boolean isSame, String id, String what) {
    if (!isSame) {
      throw new UnsupportedOperationException(
          "Elasticsearch cannot change the "
              + what
              + " of the transform "
              + id
              + ". Delete it and its destination, and create it again");
    }
  }
}
