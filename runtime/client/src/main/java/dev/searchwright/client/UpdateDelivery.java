package dev.searchwright.client;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Sends one update. If the document may spell a field otherwise than its class does, it is fetched
 * first, and an update that was made for its spelling holds only for the version that was fetched.
 *
 * @param lookUp the request that gets the document
 * @param post sends a body to {@code _update}
 */
record UpdateDelivery(
    Sender sender, Call lookUp, BiFunction<Fragment, WriteOptions, Written> post) {
  /** An alias of several indexes, leave only to write, and no index yet. An update works in all. */
  private static final Set<Integer> UNREADABLE = Set.of(400, 403, 404);

  /** Someone else may change the document this often between the fetch and the update. */
  private static final int ATTEMPTS = 20;

  private record Fetched(String source, Version version) {}

  Written send(Update<?> update, Fragment plain, WriteOptions options) {
    for (int attempt = 1; ; attempt++) {
      Fetched stored = update.dependsOnSpelling() ? fetch(sender, lookUp).orElse(null) : null;
      Fragment respelled = stored == null ? null : update.bodyOver(stored.source);
      if (stored == null || respelled == null) {
        return post.apply(plain, options);
      }
      if (options.expected != null) {
        return post.apply(respelled, options);
      }
      try {
        return post.apply(respelled, options.ifUnchanged(stored.version));
      } catch (SearchException e) {
        boolean overtaken =
            e instanceof ConflictException
                || e.type().equals(Optional.of("document_missing_exception"));
        if (!overtaken || attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** The source of the document that a write would change; empty if it cannot be read. */
  static Optional<String> source(Sender sender, Call lookUp) {
    return fetch(sender, lookUp).map(Fetched::source);
  }

  private static Optional<Fetched> fetch(Sender sender, Call lookUp) {
    try {
      return sender.send(lookUp, UpdateDelivery::fetched);
    } catch (SearchException e) {
      if (UNREADABLE.contains(e.status())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private static Optional<Fetched> fetched(JsonIn in) {
    Map<String, String> reply = JsonObjects.of(in);
    return Optional.ofNullable(reply.get("_source"))
        .map(
            source ->
                new Fetched(
                    source, new Version(number(reply, "_seq_no"), number(reply, "_primary_term"))));
  }

  private static long number(Map<String, String> reply, String name) {
    return Long.parseLong(JsonObjects.text(reply, name));
  }
}
