package dev.searchwright.search;

import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * One page of the merged hits of a {@link Hybrid} search.
 *
 * @param <D> the document class
 */
public final class HybridResult<D> {
  private final List<SearchResult<D>> results;
  private final List<HybridHit<D>> hits;
  private final Total total;

  HybridResult(Hybrid<D> request, List<SearchResult<D>> results, int window) {
    List<HybridHit<D>> merged = merge(results, request.rankConstant);
    this.results = results;
    this.hits = merged.stream().skip(request.from).limit(request.size).toList();
    this.total =
        new Total(
            merged.size(),
            results.stream()
                .anyMatch(
                    result ->
                        result.hits().size() >= window
                            && (result.total().isLowerBound() || result.total().value() > window)));
  }

  /** Ties go by index and id, so that every page sees the same order. */
  private static <D> List<HybridHit<D>> merge(List<SearchResult<D>> results, int rankConstant) {
    Map<List<String>, Hit<D>> found = new HashMap<>();
    Map<List<String>, List<OptionalInt>> ranks = new HashMap<>();
    for (int search = 0; search < results.size(); search++) {
      int rank = 0;
      for (Hit<D> hit : results.get(search).hits()) {
        List<String> identity = List.of(hit.index(), hit.id(), hit.routing().orElse(""));
        found.putIfAbsent(identity, hit);
        ranks
            .computeIfAbsent(
                identity,
                key -> new ArrayList<>(Collections.nCopies(results.size(), OptionalInt.empty())))
            .set(search, OptionalInt.of(++rank));
      }
    }
    List<HybridHit<D>> merged = new ArrayList<>();
    ranks.forEach(
        (identity, each) ->
            merged.add(
                new HybridHit<>(
                    Objects.requireNonNull(found.get(identity)), score(each, rankConstant), each)));
    merged.sort(
        Comparator.<HybridHit<D>>comparingDouble(HybridHit::score)
            .reversed()
            .thenComparing(one -> one.hit().index())
            .thenComparing(one -> one.hit().id())
            .thenComparing(one -> one.hit().routing().orElse("")));
    return merged;
  }

  /**
   * Added up in order of rank, so that the same ranks in other searches give exactly the same
   * score.
   */
  private static double score(List<OptionalInt> ranks, int rankConstant) {
    return ranks.stream()
        .flatMapToInt(OptionalInt::stream)
        .sorted()
        .mapToDouble(rank -> 1 / ((double) rankConstant + rank))
        .sum();
  }

  /** The hits of this page, best first. */
  public List<HybridHit<D>> hits() {
    return hits;
  }

  /** The documents of this page, best first. */
  public List<D> documents() {
    return Lists.map(hits, HybridHit::document);
  }

  /**
   * How many documents were merged, on all pages. It is a lower bound if a search had more than its
   * window.
   */
  public Total total() {
    return total;
  }

  /** Each search's own result, in their order, with its aggregations. */
  public List<SearchResult<D>> results() {
    return results;
  }

  /** Whether any search's result {@link SearchResult#isPartial}. */
  public boolean isPartial() {
    return results.stream().anyMatch(SearchResult::isPartial);
  }
}
