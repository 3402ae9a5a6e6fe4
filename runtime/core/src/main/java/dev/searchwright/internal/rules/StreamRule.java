package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SortNode;
import java.util.List;

/** What a search may not have when all its hits are streamed, a page at a time. */
public final class StreamRule {
  private StreamRule() {}

  /** Checks the search as the user gave it, and the order that its pages will have. */
  public static void check(SearchNode search, List<SortNode> order) {
    Options options = search.options();
    Checks.that(
        options.isZero("from"), "A streamed search", "cannot have from: call skip on the stream");
    for (String option : List.of("search_after", "collapse", "rescore")) {
      Checks.that(!options.has(option), "A streamed search", "cannot have " + option);
    }
    SteadyScores.require(order, search.query());
  }
}
