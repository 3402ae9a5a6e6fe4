package dev.searchwright.internal.searching;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Runs searches, counts and multi-searches. */
public final class Searcher {
  /** The members of a search's body that only pick or order a page of its hits. */
  private static final List<String> PAGING =
      List.of("from", "sort", "search_after", "collapse", "rescore");

  private final Connection sender;
  private final Bindings mapper;

  public Searcher(Connection sender, Bindings mapper) {
    this.sender = sender;
    this.mapper = mapper;
  }

  public <D> SearchResult<D> search(Search<D> search) {
    return sender.send(call(checked(search)), in -> Searches.read(search, in, mapper));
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
    return read(call(spec), spec);
  }

  public <D> SearchReply<D> read(Call call, SearchSpec<D> spec) {
    return sender.send(call, in -> SearchReply.read(in, spec, mapper));
  }

  private Call call(SearchSpec<?> spec) {
    return Call.of(Effect.READ, "POST", spec.target().indexName(), "_search")
        .param("routing", spec.routing())
        .json(sender.bytes(spec));
  }

  /** Hands over each search with what decodes its result, or throws its failure. */
  public void multiSearch(
      List<? extends Search<?>> searches,
      BiConsumer<Search<?>, Supplier<SearchResult<?>>> results) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (Search<?> search : Checks.present(searches, "The searches")) {
      SearchSpec<?> spec = checked(search);
      String routing = spec.routing();
      Options head = Options.NONE.with("index", spec.target().indexName());
      Options routed = routing == null ? head : head.with("routing", routing);
      for (Fragment line : List.of(Fragment.of(routed), spec)) {
        lines.writeBytes(sender.bytes(line));
        lines.write('\n');
      }
    }
    if (searches.isEmpty()) {
      return;
    }
    // Each answer is decoded apart, so that one that fails half-way leaves the others readable.
    Call call = Call.of(Effect.READ, "POST", "_msearch").lines(lines.toByteArray());
    List<String> answers =
        sender.send(call, in -> in.answers("responses", searches.size(), JsonIn::rawValue));
    for (int i = 0; i < answers.size(); i++) {
      Search<?> search = searches.get(i);
      byte[] answer = answers.get(i).getBytes(StandardCharsets.UTF_8);
      results.accept(
          search, () -> sender.decode(call, answer, in -> Searches.read(search, in, mapper)));
    }
  }
}
