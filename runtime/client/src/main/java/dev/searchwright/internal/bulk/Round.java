package dev.searchwright.internal.bulk;

import dev.searchwright.internal.documents.DocumentReply;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.json.JsonIn;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The writes of a batch that go in one request, and those that wait for it.
 *
 * <p>The engine may refuse one write of a request and apply the next. So writes to one id share a
 * request only if each overrides the one before, which then need not be sent again.
 */
record Round(List<BulkItem> items, List<BulkItem> later, int bytes) {
  /** Takes what may go next, up to a size. The first write goes whatever its size. */
  static Round of(List<BulkItem> pending, long maxBytes) {
    List<BulkItem> items = new ArrayList<>(pending.size());
    List<BulkItem> later = new ArrayList<>();
    Map<String, BulkAction> taken = new HashMap<>(2 * pending.size());
    Set<String> waiting = new HashSet<>();
    int bytes = 0;
    boolean full = false;
    for (BulkItem item : pending) {
      BulkAction action = item.action;
      String id = action.id;
      full |= !items.isEmpty() && (long) bytes + action.size() > maxBytes;
      if (full) {
        later.add(item);
      } else if (id != null
          && (waiting.contains(id) || !mayFollow(taken.putIfAbsent(id, action), action))) {
        waiting.add(id);
        later.add(item);
      } else {
        items.add(item);
        bytes += action.size();
      }
    }
    return new Round(items, later, bytes);
  }

  private static boolean mayFollow(@Nullable BulkAction earlier, BulkAction action) {
    return earlier == null
        || (earlier.overrides()
            && action.overrides()
            && Objects.equals(earlier.routing, action.routing));
  }

  boolean isRepeatable() {
    return items.stream().allMatch(item -> item.action.isRepeatable());
  }

  Call call(BulkSettings settings) {
    ByteBuffer body =
        ByteBuffer.allocate(items.stream().mapToInt(item -> item.sent().size()).sum());
    boolean updates = false;
    for (BulkItem item : items) {
      item.sent().writeTo(body);
      updates |= item.action.kind == BulkAction.Kind.UPDATE;
    }
    // Only its version tells an update that was dropped from one that changed nothing.
    return Call.of(
            isRepeatable() ? Effect.IDEMPOTENT : Effect.ONCE, "POST", settings.index(), "_bulk")
        .param(
            "filter_path",
            "items.*.status,items.*.error,items.*.result" + (updates ? ",items.*._version" : ""))
        .param("pipeline", settings.pipeline())
        .lines(body.array());
  }

  /**
   * Reads the answer to each write. Its name is no guide: OpenSearch may call an update "index".
   */
  List<DocumentReply<Void>> answers(JsonIn reply) {
    return reply.answers(
        "items",
        items.size(),
        in -> {
          DocumentReply<Void> answer = null;
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            switch (name) {
              case "index", "create", "update", "delete" -> answer = DocumentReply.status(in);
              default -> in.skip();
            }
          }
          return in.required(answer, "index").requireOutcome(in);
        });
  }
}
