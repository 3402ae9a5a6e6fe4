package dev.searchwright.internal.bulk;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.EngineError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits the updates of one request to how the stored documents spell their fields, as a single
 * update is fitted. It fetches the documents just before the request, when all earlier writes to
 * them are settled. The same fetch serves the writes that have a guard.
 */
final class Respelling {
  /** An alias of several indexes, leave only to write, and no index yet. An update works in all. */
  private static final Set<Integer> UNREADABLE = Set.of(400, 403, 404);

  /** The same, as the errors of single documents. The update itself reports missing routing. */
  private static final Set<String> UNREADABLE_TYPES =
      Set.of(
          "illegal_argument_exception",
          "security_exception",
          "index_not_found_exception",
          "routing_missing_exception");

  private Respelling() {}

  /** Sets what is sent for each item, and returns those for which that failed, with the cause. */
  static Map<BulkItem, RuntimeException> apply(BulkTarget target, List<BulkItem> items) {
    List<BulkItem> updates =
        items.stream()
            .filter(item -> item.action.bodyOver != null || item.action.guard != null)
            .toList();
    updates.forEach(item -> item.respelled = null);
    List<Map<String, String>> stored = updates.isEmpty() ? List.of() : fetch(target, updates);
    Map<BulkItem, RuntimeException> failures = new HashMap<>();
    for (int i = 0; i < stored.size(); i++) {
      BulkItem item = updates.get(i);
      try {
        item.respelled = fitted(item.action, stored.get(i));
      } catch (SearchException e) {
        failures.put(item, target.connection.withoutSecrets(e));
      } catch (RuntimeException e) {
        failures.put(item, e);
      }
    }
    return failures;
  }

  private static List<Map<String, String>> fetch(BulkTarget target, List<BulkItem> updates) {
    Options body =
        Options.NONE.with("docs", Fragment.array(updates, item -> item.action.address()));
    Call call =
        Call.of(Effect.READ, "POST", target.settings.index(), "_mget")
            .json(target.connection.bytes(body));
    try {
      return target.connection.send(
          call, in -> in.answers("docs", updates.size(), JsonObjects::of));
    } catch (SearchException e) {
      if (UNREADABLE.contains(e.status())) {
        return List.of();
      }
      throw e;
    }
  }

  private static @Nullable BulkAction fitted(BulkAction update, Map<String, String> stored) {
    String errorJson = stored.get("error");
    EngineError error = errorJson == null ? null : EngineError.read(Json.read(errorJson));
    if (error != null && !UNREADABLE_TYPES.contains(String.valueOf(error.type()))) {
      throw new SearchException(
          "The document to change cannot be fetched: " + error,
          0,
          error.type(),
          error.root().toString());
    }
    String source = stored.get("_source");
    if (source != null && update.guard != null) {
      update.guard.accept(source);
    }
    Fragment body =
        source == null || update.bodyOver == null ? null : update.bodyOver.apply(source);
    return body == null
        ? null
        : update.ifStill(
            Long.parseLong(JsonObjects.text(stored, "_seq_no")),
            Long.parseLong(JsonObjects.text(stored, "_primary_term")),
            Json.bytes(body, null));
  }
}
