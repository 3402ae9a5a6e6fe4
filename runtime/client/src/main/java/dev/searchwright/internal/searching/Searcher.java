package dev.searchwright.internal.searching;

import dev.searchwright.PartialResultException;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.SearchParameters;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.List;
import java.util.function.Function;

/** Runs searches and counts. */
public final class Searcher {
  /** The members of a search's body that only pick, order or cut short its hits. */
  private static final List<String> PAGING =
      List.of("from", "sort", "search_after", "collapse", "rescore", "terminate_after");

  private final Connection sender;
  private final Bindings mapper;

  public Searcher(Connection sender, Bindings mapper) {
    this.sender = sender;
    this.mapper = mapper;
  }

  public <D> SearchResult<D> search(Search<D> search) {
    return send(checked(search), in -> read(search, in));
  }

  private <T> T send(SearchSpec<?> spec, Function<JsonIn, T> decoder) {
    Call call = call(spec);
    try {
      return sender.send(call, decoder);
    } catch (PartialResultException e) {
      if (!deservesSecondTry(spec)) {
        throw e;
      }
    }
    try {
      sender.backoff().pause(0);
    } catch (InterruptedException e) {
      throw Interrupts.failure(call.toString(), e);
    }
    return sender.send(call, decoder);
  }

  /**
   * A search loses shards when their node stops or their index is swapped under it, and then the
   * next has them all. One that ran out of its own time would only do so again.
   */
  boolean deservesSecondTry(SearchSpec<?> spec) {
    return sender.backoff().retries() > 0 && !spec.options().has("timeout");
  }

  <D> SearchResult<D> read(Search<D> search, JsonIn reply) {
    return Searches.read(search, reply, mapper);
  }

  /**
   * A mapper that does not fit the class is the caller's mistake, so it shows before any request.
   */
  public <D> SearchSpec<D> checked(Search<D> search) {
    SearchSpec<D> spec = Searches.spec(search);
    Binding.of(mapper, spec.target());
    Urls.readable(spec.target());
    return spec;
  }

  /** The search without its page of hits, its aggregations and its suggesters. */
  public static <D> SearchSpec<D> matchesOf(SearchSpec<D> spec, boolean counted) {
    Options options = spec.options().with("size", 0).with("track_total_hits", counted);
    for (String name : PAGING) {
      options = options.without(name);
    }
    return spec.withSorts(List.of())
        .withParts(ResultKeys.NONE, ResultKeys.NONE)
        .withOptions(options);
  }

  /** Through the search API, since the count API takes no timeout and no post filter. */
  public <D> long count(Search<D> search) {
    return reply(matchesOf(checked(search), true)).hits().total().value();
  }

  public <D> SearchReply<D> reply(SearchSpec<D> spec) {
    return send(spec, in -> SearchReply.read(in, spec, mapper));
  }

  public <D> SearchReply<D> read(Call call, SearchSpec<D> spec) {
    return sender.send(call, in -> SearchReply.read(in, spec, mapper));
  }

  private Call call(SearchSpec<?> spec) {
    return Call.of(Effect.READ, "POST", spec.target().indexName(), "_search")
        .params(SearchParameters.all(spec))
        .json(sender.bytes(spec));
  }
}
