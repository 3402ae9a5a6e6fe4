package dev.searchwright.internal.http;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.Target;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells a missing index from other failures. */
public final class IndexLookup {
  private IndexLookup() {}

  /** Whether an index or alias has this name, or any index matches this pattern. */
  public static boolean exists(Sender sender, Target<?> target) {
    return exists(sender, target, null);
  }

  /** The same, where a list of names may be allowed to have some that are missing. */
  public static boolean exists(
      Sender sender, Target<?> target, @Nullable String ignoreUnavailable) {
    Call call =
        Call.of(Effect.READ, "GET", Urls.readable(target), "_settings", "index.uuid")
            .param("ignore_unavailable", ignoreUnavailable);
    return ifFound(sender, call, in -> in.skipObject() > 0);
  }

  /** What the decoder makes of the reply, or false if the call's index is missing. */
  public static boolean ifFound(Sender sender, Call call, Function<JsonIn, Boolean> decoder) {
    try {
      return sender.send(call, decoder);
    } catch (SearchException e) {
      if (e.type().equals(Optional.of("index_not_found_exception"))) {
        return false;
      }
      throw e;
    }
  }
}
