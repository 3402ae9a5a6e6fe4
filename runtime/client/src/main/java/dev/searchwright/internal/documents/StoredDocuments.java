package dev.searchwright.internal.documents;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.EngineError;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the documents that writes are about to change, where they can be read. */
public final class StoredDocuments {
  /** An alias of several indexes, leave only to write, and no index yet. An update works in all. */
  private static final Set<Integer> UNREADABLE = Set.of(400, 403, 404);

  /** The same, as the errors of single documents. The update itself reports missing routing. */
  private static final Set<String> UNREADABLE_TYPES =
      Set.of(
          "illegal_argument_exception",
          "security_exception",
          "index_not_found_exception",
          "routing_missing_exception");

  private StoredDocuments() {}

  /** The members of a multi-get's answer for each of these; no answers if it cannot be read. */
  public static <T> List<Map<String, String>> fetch(
      Sender sender, String index, List<T> wanted, Function<T, Fragment> address) {
    if (wanted.isEmpty()) {
      return List.of();
    }
    Options body = Options.NONE.with("docs", Fragment.array(wanted, address));
    Call call = Call.of(Effect.READ, "POST", index, "_mget").json(sender.bytes(body));
    try {
      return sender.send(call, in -> in.answers("docs", wanted.size(), JsonObjects::of));
    } catch (SearchException e) {
      if (UNREADABLE.contains(e.status())) {
        return List.of();
      }
      throw e;
    }
  }

  /** The source in one answer; null if there is no document, or it cannot be read. */
  public static @Nullable String source(Map<String, String> answer) {
    String errorJson = answer.get("error");
    EngineError error = errorJson == null ? null : EngineError.read(Json.read(errorJson));
    if (error != null && !UNREADABLE_TYPES.contains(String.valueOf(error.type()))) {
      throw new SearchException(
          "The document to change cannot be fetched: " + error,
          0,
          error.type(),
          error.root().toString());
    }
    return answer.get("_source");
  }
}
