package dev.searchwright.internal.search;

import dev.searchwright.SearchException;
import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.reply.HitRequest;
import dev.searchwright.internal.reply.ReadHits;
import dev.searchwright.internal.reply.SourceFilter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A decoded reply. It does not change once {@link #read} has returned it. */
public final class SearchReply<D> {
  private final SearchSpec<D> spec;
  private final Completeness completeness = new Completeness();
  private final @Nullable Object[] aggregations;
  private final @Nullable Object[] suggestions;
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
                    new HitRequest(SourceFilter.selection(spec.options()), spec),
                    false);
        case "aggregations" -> spec.aggregations().readAll(in, aggregations);
        case "suggest" -> spec.suggesters().readAll(in, suggestions);
        case "took" -> tookMillis = in.longValue();
        case "pit_id" -> pitId = in.text();
        case "error" -> error = EngineError.read(in);
        case "status" -> status = in.intValue();
        default -> completeness.read(name, in);
      }
    }
    if (error != null) {
      throw error.toException("The search of " + spec.target().indexName(), status);
    }
    if (!spec.allowPartialResults()) {
      completeness.require(spec.target().indexName());
    }
    in.required(hits, "hits");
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
    return completeness.isPartial();
  }
}
