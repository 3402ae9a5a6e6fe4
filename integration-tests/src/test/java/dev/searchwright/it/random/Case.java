package dev.searchwright.it.random;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A request, and how to tell whether its answer is right.
 *
 * @param shown what a report says of it
 * @param send makes the requests, and gives the check of their answers
 */
record Case(Function<Dialect, String> shown, Function<SearchClient, Runnable> send) {
  /** Each way of asking is listed here. */
  static Case any(Dice dice, Setting setting) {
    List<Function<Dice, Case>> ways = new ArrayList<>();
    ways.addAll(Collections.nCopies(5, d -> HitCases.page(d, setting)));
    ways.addAll(Collections.nCopies(11, d -> AggregationCases.tree(d, setting)));
    ways.addAll(Collections.nCopies(2, d -> AggregationCases.composite(d, setting)));
    ways.addAll(Collections.nCopies(2, d -> WalkCases.any(d, setting)));
    ways.addAll(Collections.nCopies(3, d -> ShortCutCases.any(d, setting)));
    ways.add(d -> HitCases.collapsed(d, setting));
    ways.add(d -> HitCases.rescored(d, setting));
    ways.add(d -> FacetCases.any(d, setting));
    ways.add(d -> SignalCases.any(d, setting));
    ways.add(
        d ->
            setting.hasAllModules()
                ? PercolationCases.any(d, setting)
                : SignalCases.any(d, setting));
    ways.add(d -> ValueCases.any(d, setting));
    return dice.oneOf("case", ways);
  }

  /** One search. */
  static Case of(Search<Item> search, Consumer<SearchResult<Item>> check) {
    return new Case(
        search::toJson,
        client -> {
          SearchResult<Item> result = client.search(search);
          return () -> check.accept(result);
        });
  }
}
