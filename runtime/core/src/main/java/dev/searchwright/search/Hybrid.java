package dev.searchwright.search;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.Searches;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Several searches of one class whose hits are merged by reciprocal rank fusion, such as one for
 * words and one for a vector. It needs no licence or plugin. It is immutable: each method returns a
 * changed copy.
 *
 * <pre>{@code
 * var byWords = PRODUCT.search().where(PRODUCT.name.match(text));
 * var byMeaning = PRODUCT.search().where(PRODUCT.embedding.knn(vector, 100));
 * List<Product> page = client.hybridSearch(Hybrid.of(byWords, byMeaning).size(20)).documents();
 * }</pre>
 *
 * <p>A document scores {@code 1 / (rankConstant + rank)} for each search that found it, where the
 * first hit has rank 1.
 *
 * @param <D> the document class
 */
public final class Hybrid<D> extends DslValue {
  private static final int LARGEST_WINDOW = 10_000;

  private final List<Search<D>> searches;
  private final int window;
  final int rankConstant;
  final int from;
  final int size;

  private Hybrid(List<Search<D>> searches, int window, int rankConstant, int from, int size) {
    this.searches = searches;
    this.window = window;
    this.rankConstant = rankConstant;
    this.from = from;
    this.size = size;
  }

  /** Merges these searches. Their own {@code size} plays no part; see {@link #window}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <D> Hybrid<D> of(Search<D> first, Search<D>... more) {
    return of(Lists.prepend(first, Arrays.asList(more)));
  }

  /** Merges searches that are chosen at run time. There must be one at least. */
  public static <D> Hybrid<D> of(Collection<Search<D>> searches) {
    Checks.atLeast(1, Checks.present(searches, "The searches").size(), "The number of searches");
    for (Search<D> search : searches) {
      Options options = Searches.spec(search).options();
      Checks.that(
          options.isZero("from") && PageOrder.in(options) == null,
          "A search that is merged",
          "cannot have from() or after(): page with the Hybrid's from()");
    }
    return new Hybrid<>(List.copyOf(searches), 100, 60, 0, 10);
  }

  /**
   * Takes this many hits of each search; 100 by default. Keep it the same for all pages, as the
   * ranks depend on it.
   */
  public Hybrid<D> window(int hits) {
    return new Hybrid<>(
        searches, Checks.between(1, LARGEST_WINDOW, hits, "window"), rankConstant, from, size);
  }

  /**
   * 60 by default. With a smaller one, a search's first hits count for more against its later ones.
   */
  public Hybrid<D> rankConstant(int constant) {
    return new Hybrid<>(searches, window, Checks.atLeast(0, constant, "rankConstant"), from, size);
  }

  /** Skips this many of the merged hits. */
  public Hybrid<D> from(int skipped) {
    return new Hybrid<>(searches, window, rankConstant, Checks.atLeast(0, skipped, "from"), size);
  }

  /** Returns at most this many of the merged hits; 10 by default. */
  public Hybrid<D> size(int hits) {
    return new Hybrid<>(searches, window, rankConstant, from, Checks.atLeast(0, hits, "size"));
  }

  /** The searches as they are sent, for use with another client. */
  public List<Search<D>> searches() {
    return Lists.map(searches, search -> search.size(window));
  }

  /** Merges the results of {@link #searches}, given in their order. */
  public HybridResult<D> merge(List<SearchResult<D>> results) {
    Checks.that(
        Checks.present(results, "The results").size() == searches.size(),
        "The number of results",
        "must be " + searches.size() + ", one for each search");
    return new HybridResult<>(this, List.copyOf(results), window);
  }

  @Override
  protected String qualifier() {
    return Lists.map(searches, Searches::qualifier).toString();
  }

  @Override
  protected void write(JsonOut out) {
    out.begin()
        .put("searches", Fragment.array(searches(), Fragment::of))
        .put("rank_constant", rankConstant)
        .put("from", from)
        .put("size", size)
        .end();
  }
}
