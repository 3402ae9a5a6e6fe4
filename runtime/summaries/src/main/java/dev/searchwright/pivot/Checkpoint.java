package dev.searchwright.pivot;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A job's stored position, as it was read. It is saved only if no other runner has saved since. */
final class Checkpoint {
  private static final int FORMAT = 1;
  private static final String INDEX =
      "{\"settings\":{\"number_of_shards\":1,\"auto_expand_replicas\":\"0-1\"},\"mappings\":{\"dynamic\":false}}";

  private final Sender sender;
  private final String index;
  private final SummaryPlan<?> plan;
  private final String definition;
  private Map<String, String> stored = Map.of();
  private Map<String, String> version = Map.of();

  Checkpoint(Sender sender, String index, SummaryPlan<?> plan) {
    this.sender = sender;
    this.index = index;
    this.plan = plan;
    this.definition = Digests.fingerprint(plan);
  }

  /** Creates the index of checkpoints unless it exists, and returns {@link #timeFor}. */
  @Nullable Instant prepare(String destinationUuid) {
    Checks.that(
        !Destinations.prepare(sender, plan, index, Fragment.raw(INDEX)).equals(destinationUuid),
        "The checkpoint index " + index,
        "is the destination of " + plan.id + ": choose another");
    return timeFor(destinationUuid);
  }

  /** Reads the checkpoint, and refuses one of a later format or of another definition. */
  Checkpoint load() {
    try {
      version =
          sender.send(
              call(Call.Effect.READ, "GET", "_doc")
                  .param("preference", "searchwright")
                  .accepting("found"),
              JsonObjects::of);
    } catch (SearchException e) {
      Destinations.throwUnless(e, "index_not_found_exception");
      version = Map.of();
    }
    String source = version.get("_source");
    stored = source == null ? Map.of() : JsonObjects.of(source);
    if (source != null) {
      requireKnown(
          Long.parseLong(JsonObjects.text(stored, "format")),
          FORMAT,
          "The checkpoint of " + plan.id);
      if (!JsonObjects.text(stored, "definition").equals(definition)) {
        throw new IllegalStateException(
            "The definition of "
                + plan.id
                + " has changed since its checkpoint for "
                + plan.index
                + " was stored. Call reset() on the runner to start again, or write to another index");
      }
    }
    return this;
  }

  static void requireKnown(long format, int known, String what) {
    if (format > known) {
      throw new IllegalStateException(
          what
              + " has format "
              + format
              + ", and this version of Searchwright knows only up to "
              + known
              + ". Upgrade Searchwright");
    }
  }

  /** All source documents before this moment have been summed up; null if none are known to be. */
  @Nullable Instant time() {
    return stored.isEmpty() ? null : Instant.parse(JsonObjects.text(stored, "time"));
  }

  /** The same, and null too if the destination is not the index that it was. */
  @Nullable Instant timeFor(String destinationUuid) {
    return stored.isEmpty() || !JsonObjects.text(stored, "destination").equals(destinationUuid)
        ? null
        : time();
  }

  /** Returns false, and changes nothing, if the stored checkpoint is no longer the one read. */
  boolean save(Instant time, String destinationUuid) {
    Call call =
        stored.isEmpty()
            ? call(Call.Effect.ONCE, "PUT", "_create")
            : call(Call.Effect.ONCE, "PUT", "_doc")
                .param("if_seq_no", version.get("_seq_no"))
                .param("if_primary_term", version.get("_primary_term"));
    String body =
        Json.text(
            out ->
                out.begin()
                    .put("format", FORMAT)
                    .put("definition", definition)
                    .put("destination", destinationUuid)
                    .put("time", time.toString())
                    .end(),
            null);
    try {
      version = sender.send(call.json(body.getBytes(StandardCharsets.UTF_8)), JsonObjects::of);
      stored = JsonObjects.of(body);
      return true;
    } catch (ConflictException e) {
      return false;
    }
  }

  /** Returns whether there was one. */
  boolean delete() {
    Destinations.requireApart(plan, index);
    try {
      return sender.send(
          call(Call.Effect.ONCE, "DELETE", "_doc").accepting("result"),
          in -> in.requiredMember("result", JsonIn::text).equals("deleted"));
    } catch (SearchException e) {
      Destinations.throwUnless(e, "index_not_found_exception");
      return false;
    }
  }

  private Call call(Call.Effect effect, String method, String endpoint) {
    return Call.of(effect, method, index, endpoint, plan.id + ":" + plan.index);
  }
}
