package dev.searchwright.internal.search;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.Sorts;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a search asks for.
 *
 * @param query possibly absent
 * @param postFilter possibly absent
 * @param options the body's other members, such as {@code size}
 * @param routing goes in the URL, not the body
 */
public record SearchSpec<D>(
    Target<D> target,
    Query<D> query,
    Query<D> postFilter,
    List<Sort<D>> sorts,
    Options options,
    ResultKeys aggregations,
    ResultKeys suggesters,
    @Nullable String routing,
    boolean allowPartialResults)
    implements Fragment {

  public static <D> SearchSpec<D> all(Target<D> target) {
    return new SearchSpec<>(
        target,
        Queries.absent(),
        Queries.absent(),
        List.of(),
        Options.NONE,
        ResultKeys.NONE,
        ResultKeys.NONE,
        null,
        false);
  }

  public SearchSpec<D> withQuery(Query<D> changed) {
    return new SearchSpec<>(
        target,
        changed,
        postFilter,
        sorts,
        options,
        aggregations,
        suggesters,
        routing,
        allowPartialResults);
  }

  public SearchSpec<D> withPostFilter(Query<D> changed) {
    return new SearchSpec<>(
        target,
        query,
        changed,
        sorts,
        options,
        aggregations,
        suggesters,
        routing,
        allowPartialResults);
  }

  public SearchSpec<D> withSorts(List<Sort<D>> changed) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        changed,
        options,
        aggregations,
        suggesters,
        routing,
        allowPartialResults);
  }

  public SearchSpec<D> withOptions(Options changed) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        changed,
        aggregations,
        suggesters,
        routing,
        allowPartialResults);
  }

  public SearchSpec<D> withParts(ResultKeys newAggregations, ResultKeys newSuggesters) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        options,
        newAggregations,
        newSuggesters,
        routing,
        allowPartialResults);
  }

  public SearchSpec<D> withDelivery(@Nullable String newRouting, boolean newAllowPartialResults) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        options,
        aggregations,
        suggesters,
        newRouting,
        newAllowPartialResults);
  }

  /** The query as it is sent: one {@code bool}, with each condition in its context. */
  public Query<D> sentQuery() {
    return Queries.<D>matchAll().and(query);
  }

  /** Writes the request body. */
  @Override
  public void write(JsonOut out) {
    out.begin();
    // Given suggesters and no query, the engines look for no hits, and count none.
    if (!query.isAbsent() || !suggesters.isEmpty()) {
      out.put("query", sentQuery());
    }
    if (!postFilter.isAbsent()) {
      out.put("post_filter", postFilter);
    }
    // A search that pages has its whole order, tie-breaker included, among its options.
    out.putAll("sort", options.has("sort") ? List.of() : sorts);
    out.put(Sorts.needEveryHit(sorts) ? options.with("track_total_hits", true) : options);
    aggregations.write(out, "aggs");
    suggesters.write(out, "suggest");
    out.end();
  }
}
