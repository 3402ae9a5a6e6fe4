package dev.searchwright.internal.summary.store;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.summary.source.Requests;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A document in the index of checkpoints, as it was read. It is saved only if no other runner has
 * saved since.
 */
public final class StateDocument {
  private final Sender sender;
  private final String index;
  private final String id;
  private Map<String, String> members = Map.of();
  private Map<String, String> version = Map.of();

  public StateDocument(Sender sender, String index, String id) {
    this.sender = sender;
    this.index = index;
    this.id = id;
  }

  /** Reads it, and refuses a later format than the known one. */
  public void load(int knownFormat, String what) {
    try {
      version =
          sender.send(
              call(Call.Effect.READ, "GET", "_doc")
                  .param("preference", "searchwright")
                  .accepting("found"),
              JsonObjects::of);
    } catch (SearchException e) {
      Requests.throwUnless(e, "index_not_found_exception");
      version = Map.of();
    }
    members = JsonObjects.of(version.getOrDefault("_source", "{}"));
    if (exists()) {
      requireKnown(Long.parseLong(JsonObjects.text(members, "format")), knownFormat, what);
    }
  }

  public static void requireKnown(long format, int known, String what) {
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

  public boolean exists() {
    return !members.isEmpty();
  }

  /** What changes with each save; empty if there is no document. */
  public String revision() {
    return exists() ? version.get("_primary_term") + ":" + version.get("_seq_no") : "";
  }

  /** Whether it has this text under this name. */
  public boolean has(String name, @Nullable String text) {
    return text != null && text.equals(text(name));
  }

  public @Nullable String text(String name) {
    String json = members.get(name);
    return json == null ? null : Json.read(json).textOrNull();
  }

  public @Nullable Instant instant(String name) {
    String text = text(name);
    return text == null ? null : Instant.parse(text);
  }

  public <T> List<T> list(String name, Function<JsonIn, T> element) {
    return Json.read(members.getOrDefault(name, "[]")).list(element);
  }

  /** Returns false, and changes nothing, if the stored document is no longer the one read. */
  public boolean save(Fragment document) {
    Call call =
        exists()
            ? call(Call.Effect.ONCE, "PUT", "_doc")
                .param("if_seq_no", version.get("_seq_no"))
                .param("if_primary_term", version.get("_primary_term"))
            : call(Call.Effect.ONCE, "PUT", "_create");
    String body = Json.text(document, null);
    try {
      version = sender.send(call.json(body.getBytes(StandardCharsets.UTF_8)), JsonObjects::of);
      members = JsonObjects.of(body);
      return true;
    } catch (ConflictException e) {
      return false;
    }
  }

  /** Returns whether there was one. */
  boolean delete() {
    try {
      return sender.send(
          call(Call.Effect.ONCE, "DELETE", "_doc").accepting("result"),
          in -> in.requiredMember("result", JsonIn::text).equals("deleted"));
    } catch (SearchException e) {
      Requests.throwUnless(e, "index_not_found_exception");
      return false;
    }
  }

  private Call call(Call.Effect effect, String method, String endpoint) {
    return Call.of(effect, method, index, endpoint, id);
  }
}
