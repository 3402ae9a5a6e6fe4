package dev.searchwright.internal.streams;

import dev.searchwright.SearchException;
import dev.searchwright.internal.dialect.PointInTimeApi;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.IndexLookup;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.Completeness;
import dev.searchwright.internal.search.SearchParameters;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.transport.Connection;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A point in time, from its opening to its release. */
final class Snapshot {
  private final Sender sender;
  private final PointInTimeApi api;
  private final String index;
  private final String keepAlive;
  private @Nullable String id;

  private Snapshot(Sender sender, String index, String keepAlive) {
    this.sender = sender;
    this.api = PointInTimeApi.of(sender.dialect());
    this.index = index;
    this.keepAlive = keepAlive;
  }

  /** Opens one on the search's indexes; null if it has none, and need not have any. */
  static @Nullable Snapshot open(Sender sender, SearchSpec<?> spec, String keepAlive) {
    try {
      return opened(sender, spec, keepAlive);
    } catch (SearchException e) {
      if (e.status() != 400) {
        throw e;
      }
      // OpenSearch fails where Elasticsearch gives an empty one. The first index may have come
      // since.
      return IndexLookup.exists(sender, spec.target(), spec.parameters().text("ignore_unavailable"))
          ? opened(sender, spec, keepAlive)
          : null;
    }
  }

  private static Snapshot opened(Sender sender, SearchSpec<?> spec, String keepAlive) {
    Snapshot snapshot = new Snapshot(sender, spec.target().indexName(), keepAlive);
    try {
      snapshot.open(spec);
      return snapshot;
    } catch (SearchException e) {
      snapshot.release();
      throw e;
    }
  }

  private void open(SearchSpec<?> spec) {
    boolean partial = spec.allowPartialResults();
    Call call =
        Call.of(
                Effect.READ,
                "POST",
                Stream.concat(Stream.of(index), api.path().stream()).toArray(String[]::new))
            .params(api.openParameters(partial))
            .param("keep_alive", keepAlive)
            .params(SearchParameters.ofSnapshot(spec));
    Completeness completeness = new Completeness();
    sender.send(
        call,
        in -> {
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            if (name.equals(api.idMember())) {
              id = in.text();
            } else {
              completeness.read(name, in);
            }
          }
          in.required(id, "id");
          if (!partial) {
            completeness.require(index);
          }
          return true;
        });
  }

  /** The last sort key, which may tie across shards. */
  String tieBreaker() {
    return api.tieBreaker();
  }

  /** The {@code pit} member of a search. */
  Options reference() {
    return Options.NONE.with("id", Objects.requireNonNull(id)).with("keep_alive", keepAlive);
  }

  /** Each reply may give a new id. */
  void follow(@Nullable String newId) {
    id = newId == null ? id : newId;
  }

  /** Never fails: a snapshot that cannot be released expires by itself. */
  void release() {
    String last = id;
    if (last == null) {
      return;
    }
    id = null;
    Call call =
        Call.of(Effect.READ, "DELETE", api.path().toArray(String[]::new))
            .about(index)
            .json(sender.bytes(api.releaseBody(last)))
            .accepting(api.releasedMember());
    try {
      Interrupts.despite(() -> sender.send(call, JsonIn::skipObject));
    } catch (SearchException | IllegalStateException e) {
      Connection.LOG.log(
          Level.WARNING,
          "A stream's snapshot is left to expire in " + keepAlive + ": " + e.getMessage());
    }
  }
}
