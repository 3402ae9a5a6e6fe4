package dev.searchwright.internal.migration;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A document as an index holds it.
 *
 * @param source its JSON, if that was asked for
 * @param sort its place in the order in which it was read
 */
record Stored(
    String id,
    @Nullable String routing,
    long sequence,
    long term,
    @Nullable String source,
    String sort) {
  static Stored read(JsonIn in) {
    Map<String, String> hit = JsonObjects.of(in);
    String routing = hit.get("_routing");
    return new Stored(
        JsonObjects.text(hit, "_id"),
        routing == null ? null : Json.unquoted(routing),
        Long.parseLong(in.required(hit.get("_seq_no"), "_seq_no")),
        Long.parseLong(in.required(hit.get("_primary_term"), "_primary_term")),
        hit.get("_source"),
        in.required(hit.get("sort"), "sort"));
  }
}
