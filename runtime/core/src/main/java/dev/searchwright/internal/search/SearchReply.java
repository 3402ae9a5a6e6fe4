package dev.searchwright.internal.search;

import dev.searchwright.SearchException;
import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.reply.HitRequest;
import dev.searchwright.internal.reply.ReadHits;
import dev.searchwright.internal.tree.NodeValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A decoded reply. It does not change once {@link #read} has returned it. */
public final class SearchReply<D> {
  private final SearchSpec<D> spec;
  private final Completeness completeness = new Completeness();
  private final @Nullable Object[] aggregations;
  private final @Nullable Object[] suggestions;

  /** The JSON of the members that have no typed form. */
  private final Map<String, String> others = new HashMap<>();

  private @Nullable ReadHits<D> hits;
  private @Nullable String pitId;
  private long tookMillis;

  private SearchReply(SearchSpec<D> spec) {
    this.spec = spec;
    this.aggregations = spec.aggregations().newResults();
    this.suggestions = spec.suggesters().newResults();
  }

  /** Reads a reply, and throws if it is an error, or is incomplete without the search's leave. */
  public static <D> SearchReply<D> read(JsonIn json, SearchSpec<D> spec, Bindings mapper) {
    SearchReply<D> reply = new SearchReply<>(spec);
    JsonIn in = json.withSources(Binding.of(mapper, spec.target()));
    try {
      reply.read(in);
    } catch (SearchException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new SearchException(
          "The reply to the search of " + spec.target().indexName() + " cannot be read: " + e, e);
    }
    return reply;
  }

  private void read(JsonIn in) {
    EngineError error = null;
    int status = 0;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "hits" ->
            hits =
                ReadHits.read(
                    in,
                    spec.target().root(),
                    new HitRequest(
                        spec.options(),
                        spec.order(),
                        List.of(spec.query(), NodeValues.of(spec.postFilter()))));
        case "aggregations" -> spec.aggregations().readAll(in, aggregations);
        case "suggest" -> spec.suggesters().readAll(in, suggestions);
        case "took" -> tookMillis = in.longValue();
        case "pit_id" -> pitId = in.text();
        case "error" -> error = EngineError.read(in);
        case "status" -> status = in.intValue();
        case "timed_out", "_shards" -> completeness.read(name, in);
        default -> {
          String json = in.rawValue();
          others.put(name, json);
          completeness.read(name, Json.read(json));
        }
      }
    }
    if (error != null) {
      throw error.toException("The search of " + spec.target().indexName(), status);
    }
    if (!spec.allowPartialResults()) {
      completeness.require(spec.target().indexName());
    }
    ReadHits<D> page = in.required(hits, "hits");
    PageStart start = PageStart.in(spec.options());
    hits = start == null ? page : start.narrow(page, spec);
  }

  /** The search that this answers. */
  public SearchSpec<D> spec() {
    return spec;
  }

  public ReadHits<D> hits() {
    return Objects.requireNonNull(hits);
  }

  public <R> R aggregation(ResultKey<R> key) {
    return result(spec.aggregations(), key, aggregations);
  }

  public <R> R suggestion(ResultKey<R> key) {
    return result(spec.suggesters(), key, suggestions);
  }

  private <R> R result(ResultKeys parts, ResultKey<R> key, @Nullable Object[] results) {
    try {
      return parts.result(key, results);
    } catch (SearchException e) {
      throw matchesNoIndex()
          ? new SearchException(
              "No index matches "
                  + spec.target().indexName()
                  + ", so the engine ran no aggregation or suggester",
              e)
          : e;
    }
  }

  public boolean matchesNoIndex() {
    return completeness.hadNoShards();
  }

  /** The id of the point in time, for a search in one. */
  public @Nullable String pitId() {
    return pitId;
  }

  public long tookMillis() {
    return tookMillis;
  }

  public boolean isPartial() {
    // An engine also says so when it only spared itself work that could not change the result.
    boolean cutShort =
        !spec.options().isZero("terminate_after") && "true".equals(others.get("terminated_early"));
    return cutShort || completeness.isPartial();
  }

  /** See {@link Completeness#shardCounts}. */
  public long[] shardCounts() {
    return completeness.shardCounts();
  }

  /** The JSON of a member that has no typed form; null if the reply lacks it. */
  public @Nullable String other(String member) {
    return member.equals("pit_id") && pitId != null
        ? Json.text(Fragment.of(pitId), null)
        : others.get(member);
  }
}
