package dev.searchwright.internal.streams;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.IndexLookup;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.GrowingArray;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.Completeness;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.transport.Connection;
import java.lang.System.Logger.Level;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A point in time, in whichever API the engine has for it. */
final class Snapshot {
  private final Sender sender;
  private final boolean elastic;
  private final String index;
  private final String keepAlive;
  private @Nullable String id;

  private Snapshot(Sender sender, String index, String keepAlive) {
    this.index = index;
    this.sender = sender;
    this.elastic = sender.dialect() == Dialect.ELASTICSEARCH;
    this.keepAlive = keepAlive;
  }

  /** Opens one on the search's indexes; null for a pattern that matches none. */
  static @Nullable Snapshot open(Sender sender, SearchSpec<?> spec, String keepAlive) {
    Snapshot snapshot = new Snapshot(sender, spec.target().indexName(), keepAlive);
    try {
      snapshot.open(spec);
      return snapshot;
    } catch (SearchException e) {
      snapshot.release();
      // OpenSearch fails where Elasticsearch gives an empty one.
      if (e.status() == 400 && !IndexLookup.exists(sender, spec.target())) {
        return null;
      }
      throw e;
    }
  }

  private void open(SearchSpec<?> spec) {

    boolean partial = spec.allowPartialResults();
    Call call =
        elastic
            ? Call.of(Effect.READ, "POST", index, "_pit")
                .param("allow_partial_search_results", partial ? "true" : null)
            : Call.of(Effect.READ, "POST", index, "_search", "point_in_time")
                .param("allow_partial_pit_creation", Boolean.toString(partial));
    Completeness completeness = new Completeness();
    sender.send(
        call.param("keep_alive", keepAlive).param("routing", spec.routing()),
        in -> {
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            if (name.equals(elastic ? "id" : "pit_id")) {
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

  /**
   * The last sort key. On OpenSearch it ties across shards: version 2 has no {@code _shard_doc},
   * version 3's ties across indexes, and {@code _id} would load every id into the engine's heap.
   */
  String tieBreaker() {
    return elastic ? "_shard_doc" : "_doc";
  }

  /** The {@code pit} member of a search. */
  Fragment reference() {
    return Fragment.of(
        Options.NONE.with("id", Objects.requireNonNull(id)).with("keep_alive", keepAlive));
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
        elastic
            ? Call.of(Effect.READ, "DELETE", "_pit")
            : Call.of(Effect.READ, "DELETE", "_search", "point_in_time");
    Fragment body =
        Fragment.of(
            elastic
                ? Options.NONE.with("id", last)
                : GrowingArray.append(Options.NONE, "pit_id", Fragment.of(last)));
    Call release =
        call.about(index).json(sender.bytes(body)).accepting(elastic ? "succeeded" : "pits");
    try {
      Interrupts.despite(() -> sender.send(release, JsonIn::skipObject));
    } catch (SearchException | IllegalStateException e) {
      Connection.LOG.log(
          Level.WARNING,
          "A stream's snapshot is left to expire in " + keepAlive + ": " + e.getMessage());
    }
  }
}
