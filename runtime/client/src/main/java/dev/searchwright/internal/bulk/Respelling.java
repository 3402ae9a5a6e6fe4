package dev.searchwright.internal.bulk;

import dev.searchwright.SearchException;
import dev.searchwright.internal.documents.StoredDocuments;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits the updates of one request to how the stored documents spell their fields, as a single
 * update is fitted. It fetches the documents just before the request, when all earlier writes to
 * them are settled. The same fetch serves the writes that have a guard, and {@link Newcomers}.
 */
final class Respelling {
  private Respelling() {}

  /** Sets what is sent for each item, and returns those for which that failed, with the cause. */
  static Map<BulkItem, RuntimeException> apply(BulkTarget target, List<BulkItem> items) {
    List<BulkItem> updates =
        items.stream()
            .filter(item -> item.action.bodyOver != null || item.action.guard != null)
            .toList();
    updates.forEach(item -> item.respelled = null);
    List<Map<String, String>> stored =
        StoredDocuments.fetch(
            target.connection, target.settings.index(), updates, item -> item.action.address());
    Map<BulkItem, RuntimeException> failures = new HashMap<>();
    Set<BulkItem> present = new HashSet<>();
    for (int i = 0; i < stored.size(); i++) {
      BulkItem item = updates.get(i);
      if (stored.get(i).containsKey("_source")) {
        present.add(item);
      }
      try {
        item.respelled = fitted(item.action, stored.get(i));
      } catch (SearchException e) {
        failures.put(item, target.connection.withoutSecrets(e));
      } catch (RuntimeException e) {
        failures.put(item, e);
      }
    }
    List<BulkItem> adding =
        items.stream()
            .filter(item -> item.action.newcomers != null && !failures.containsKey(item))
            .toList();
    Newcomers newcomers = adding.isEmpty() ? null : adding.get(0).action.newcomers;
    if (newcomers != null) {
      failures.putAll(newcomers.check(target, adding, present));
    }
    return failures;
  }

  private static @Nullable BulkAction fitted(BulkAction update, Map<String, String> stored) {
    String source = StoredDocuments.source(stored);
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
