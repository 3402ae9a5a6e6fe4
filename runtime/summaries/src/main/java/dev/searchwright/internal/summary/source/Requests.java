package dev.searchwright.internal.summary.source;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.Completeness;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.tree.SearchNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches that every shard has to answer, and the other plain requests of a runner. */
public final class Requests {
  private Requests() {}

  /** A search for aggregations alone. The decoder starts on the object of their results. */
  public static <T> T aggregate(
      Sender sender,
      String index,
      Fragment query,
      Options aggregations,
      Function<JsonIn, T> decoder) {
    return search(sender, index, aggregating(query, aggregations), "aggregations", decoder);
  }

  /** The JSON of each aggregation's result, by its name. */
  public static Map<String, String> aggregate(Sender sender, String index, SearchNode search) {
    SearchNode whole = search.with(Options.NONE.with("size", 0).with("track_total_hits", false));
    return send(
        sender,
        index,
        out -> Workarounds.apply(whole, out.engine()).write(out),
        "aggregations",
        JsonObjects::of);
  }

  static Options aggregating(Fragment query, Options aggregations) {
    return Options.NONE.with("size", 0).with("query", query).with("aggs", aggregations);
  }

  /** The hits of a search, without their documents. */
  public static <T> List<T> hits(
      Sender sender, String index, Options body, Function<JsonIn, T> hit) {
    return search(
        sender,
        index,
        body.with("_source", false),
        "hits",
        in -> in.requiredMember("hits", hits -> hits.list(hit)));
  }

  static <T> T search(
      Sender sender, String index, Options body, String member, Function<JsonIn, T> decoder) {
    return send(sender, index, body.with("track_total_hits", false), member, decoder);
  }

  private static <T> T send(
      Sender sender, String index, Fragment body, String member, Function<JsonIn, T> decoder) {
    // Each page is asked for once, so it would only push others out of the cache.
    Call call =
        Call.of(Call.Effect.READ, "POST", index, "_search")
            .param("allow_no_indices", "false")
            .param("allow_partial_search_results", "false")
            .param("request_cache", "false");
    return sender.send(
        call.json(sender.bytes(body)),
        in -> {
          Completeness completeness = new Completeness();
          T result = null;
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            if (name.equals(member)) {
              result = decoder.apply(in);
            } else {
              completeness.read(name, in);
            }
          }
          if (completeness.isPartial()) {
            throw new PartialResultException(
                "The search of "
                    + index
                    + " timed out or lacks shards, so its figures may be too low. Try again");
          }
          return in.required(result, member);
        });
  }

  /** The number of documents that pass a filter. A rolled-up one counts as those behind it. */
  public static long count(Sender sender, String index, Fragment filter) {
    return counts(sender, index, filter, List.of(Filters.allOf())).get(0);
  }

  /**
   * The same for some parts of those documents. One search counts them all, so that no refresh
   * comes between numbers that are to be compared.
   */
  public static List<Long> counts(
      Sender sender, String index, Fragment filter, List<Fragment> parts) {
    Fragment filters = Filters.clause("filters", "filters", Fragment.array(parts));
    return aggregate(
        sender,
        index,
        filter,
        Options.NONE.with("parts", filters),
        in ->
            in.requiredMember(
                "parts",
                result ->
                    result.answers(
                        "buckets",
                        parts.size(),
                        part -> part.requiredMember("doc_count", JsonIn::longValue))));
  }

  /** The {@code MIN} or {@code MAX} of a date among the documents that pass a filter. */
  public static @Nullable Instant extreme(
      Sender sender, String index, Fragment filter, ColumnType end, String path) {
    OptionalDouble millis =
        aggregate(
            sender,
            index,
            filter,
            Options.NONE.with("end", metric(end, path)),
            in -> in.requiredMember("end", Requests::value));
    return millis.isPresent() ? Instant.ofEpochMilli((long) millis.getAsDouble()) : null;
  }

  public static Fragment metric(ColumnType type, String path) {
    return Filters.clause(type.toString(), "field", Fragment.of(path));
  }

  /** Reads the result of a {@link #metric}. */
  public static OptionalDouble value(JsonIn in) {
    return in.requiredMember("value", JsonIn::optionalDouble);
  }

  /** The UUID of each index behind a name, alias or pattern. */
  public static Map<String, String> resolve(Sender sender, String name) {
    return sender.send(
        Call.of(Call.Effect.READ, "GET", name, "_settings", "index.uuid")
            .param("flat_settings", "true")
            .param("allow_no_indices", "false"),
        in ->
            JsonObjects.of(
                in,
                index ->
                    index.requiredMember(
                        "settings",
                        settings -> settings.requiredMember("index.uuid", JsonIn::text))));
  }

  public static void throwUnless(SearchException failure, String type) {
    if (!failure.type().equals(Optional.of(type))) {
      throw failure;
    }
  }
}
