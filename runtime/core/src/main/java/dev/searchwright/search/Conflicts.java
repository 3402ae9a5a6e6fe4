package dev.searchwright.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.SourceFilter;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.SearchSpec;
import java.util.Set;

/** The parts of a search that an engine refuses to combine. */
final class Conflicts {
  private static final Set<String> MODELLED =
      Set.of(
          "query",
          "post_filter",
          "sort",
          "search_after",
          "_source",
          "aggs",
          "aggregations",
          "suggest");

  private Conflicts() {}

  static <D> SearchSpec<D> check(SearchSpec<D> spec) {
    Options options = spec.options();
    PageOrder order = PageOrder.in(options);
    boolean collapsed = options.has("collapse");
    if (options.has("rescore")) {
      refuse(
          order != null || !spec.sorts().isEmpty(),
          "rescore() with sort() or after(): it orders by score");
      refuse(collapsed, "rescore() with collapse(), which OpenSearch refuses");
    }
    if (order != null) {
      order.requireSteady(spec.query());
      refuse(collapsed, "after() with collapse(): page with from()");
      refuse(
          options.has("from") && !"0".equals(options.text("from")),
          "after() with from(): the cursor says where the page starts");
    }
    // Quotes within a JSON string are escaped, so a user's text cannot look like these members.
    refuse(
        collapsed
            && options.has("min_score")
            && String.valueOf(options.text("collapse")).contains("\"inner_hits\":{"),
        "minScore() with the groups of collapse(), which would ignore it: use functionScore(query).minScore(…)");
    refuse(
        SourceFilter.selection(options) != null && completes(spec),
        "select() with a completion suggester, whose documents would lack the other fields");
    refuse(
        (collapsed || options.has("track_scores")) && completes(spec),
        "collapse() or trackScores() with a completion suggester, on which the engines fail: ask for it in a search of its own");
    return spec;
  }

  private static boolean completes(SearchSpec<?> spec) {
    return spec.suggesters().list().toString().contains("\"completion\":{");
  }

  /** The name of a member that is set by hand. */
  static String option(String name) {
    Checks.that(
        !MODELLED.contains(Checks.notBlank(name, "The name of an option")),
        name,
        "is set by the search's own methods. For a query in JSON, use Queries.raw");
    return name;
  }

  private static void refuse(boolean conflict, String what) {
    Checks.that(!conflict, "A search cannot combine", what);
  }
}
