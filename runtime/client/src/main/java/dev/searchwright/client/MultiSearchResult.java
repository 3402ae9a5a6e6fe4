package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The outcome of each search of a multi-search. A search is the key to its own. */
public final class MultiSearchResult {
  private final Map<Search<?>, SearchResult<?>> results = new HashMap<>();
  private final Map<Search<?>, SearchException> failures = new HashMap<>();

  public MultiSearchResult() {}

  public void add(Search<?> search, Supplier<SearchResult<?>> decoder) {
    try {
      results.put(search, decoder.get());
      failures.remove(search);
    } catch (SearchException e) {
      failures.put(search, e);
    }
  }

  /**
   * The result of one of the searches.
   *
   * @param <D> its document class
   * @throws SearchException if that search failed, as it would have alone
   */
  @SuppressWarnings("unchecked") // Each result is kept under the search that decoded it.
  public <D> SearchResult<D> get(Search<D> search) {
    Optional<SearchException> failure = failure(search);
    if (failure.isPresent()) {
      throw failure.get();
    }
    return (SearchResult<D>) Objects.requireNonNull(results.get(search));
  }

  /** Why one of the searches failed, if it did. */
  public Optional<SearchException> failure(Search<?> search) {
    Checks.that(
        results.containsKey(Checks.present(search, "The search")) || failures.containsKey(search),
        "This search",
        "was not part of the multi-search: pass one of those that were sent");
    return Optional.ofNullable(failures.get(search));
  }
}
