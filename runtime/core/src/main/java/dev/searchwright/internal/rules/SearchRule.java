package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import java.util.Set;

/**
 * The members of a search that no later call could reconcile, checked as the search is built. The
 * request that they see has no aggregations yet.
 */
public enum SearchRule {
  /** A rescore round orders by score, so the engines refuse any other order. */
  RESCORE_ALONE {
    @Override
    void check(SearchNode search) {
      if (search.options().has("rescore")) {
        refuse(!search.sorts().isEmpty(), "rescore() with sort() or after(): it orders by score");
        refuse(
            search.options().has("collapse"),
            "rescore() with collapse(), which OpenSearch refuses");
      }
    }
  },

  /**
   * A page starts after a hit's sort values, so those must not move and nothing else may place it.
   */
  STEADY_PAGES {
    @Override
    void check(SearchNode search) {
      if (search.isPaged()) {
        SteadyScores.require(search.sorts(), search.query());
        refuse(search.options().has("collapse"), "after() with collapse(): page with from()");
        refuse(
            !search.options().isZero("from"),
            "after() with from(): the cursor says where the page starts");
      }
    }
  },

  /** The engines fetch a group with a search of its own, which has no minimum score. */
  GROUPS_IGNORE_MIN_SCORE {
    @Override
    void check(SearchNode search) {
      refuse(
          search.options().has("min_score")
              && Handwritten.members(search.options().get("collapse")).has("inner_hits"),
          "minScore() with the groups of collapse(), which would ignore it: use functionScore(query).minScore(…)");
    }
  },

  /** Completions are fetched as the search's hits are. */
  COMPLETIONS_ARE_HITS {
    @Override
    void check(SearchNode search) {
      Options options = search.options();
      if (search.has(SectionType.COMPLETION_SUGGESTER)) {
        refuse(
            Fetches.isIdsOnly(options) || !Fetches.selected(options).isEmpty(),
            "select() or idsOnly() with a completion suggester, whose documents would lack the other fields");
        refuse(
            options.has("collapse") || options.has("track_scores"),
            "collapse() or trackScores() with a completion suggester, on which the engines fail: ask for it in a search of its own");
      }
    }
  };

  private static final SearchRule[] ALL = values();

  /** The members that only the search's own methods set. */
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

  abstract void check(SearchNode search);

  /** Whether any rule can concern a search with these members. Most searches have none of them. */
  public static boolean concern(Options options, boolean suggests) {
    return (suggests && (options.has(Fetches.SOURCE) || options.has("track_scores")))
        || options.has("rescore")
        || options.has("collapse")
        || options.has("sort");
  }

  public static void checkAll(SearchNode search) {
    for (SearchRule rule : ALL) {
      rule.check(search);
    }
  }

  /** The name of a member that is set by hand. */
  public static String option(String name) {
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
