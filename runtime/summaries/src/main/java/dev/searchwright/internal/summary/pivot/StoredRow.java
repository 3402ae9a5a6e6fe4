package dev.searchwright.internal.summary.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.store.Writes;
import java.util.Map;
import java.util.Optional;

/**
 * A row of a destination, as it was read.
 *
 * @param unchanged the conditions under which a write finds it still so
 * @param owner the members of its {@link Owner}; empty if it has none, or if they were not asked
 *     for
 */
record StoredRow(String id, Options unchanged, Map<String, String> owner) {
  /** Reads a hit, or an answer to a multi-get; empty if there is no such row. */
  static Optional<StoredRow> read(JsonIn in) {
    Map<String, String> reply = JsonObjects.of(in);
    if (reply.containsKey("error")) {
      throw new SearchException("A row of the destination cannot be read: " + reply.get("error"));
    }
    if ("false".equals(reply.get("found"))) {
      return Optional.empty();
    }
    Options unchanged =
        Options.NONE
            .with("if_seq_no", Long.parseLong(JsonObjects.text(reply, "_seq_no")))
            .with("if_primary_term", Long.parseLong(JsonObjects.text(reply, "_primary_term")));
    if (reply.containsKey("_routing")) {
      unchanged = unchanged.with("routing", JsonObjects.text(reply, "_routing"));
    }
    String owner =
        JsonObjects.of(reply.getOrDefault("_source", "{}")).getOrDefault(Owner.MEMBER, "{}");
    return Optional.of(
        new StoredRow(JsonObjects.text(reply, "_id"), unchanged, JsonObjects.of(owner)));
  }

  boolean isUnowned() {
    return owner.isEmpty();
  }

  boolean belongsTo(Owner job) {
    return !isUnowned() && JsonObjects.text(owner, "job").equals(job.job());
  }

  RawWrite deletion() {
    return Writes.delete(id, unchanged);
  }
}
