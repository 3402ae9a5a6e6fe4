package dev.searchwright.it.random;

import dev.searchwright.hit.Hit;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All hits of a search, a page at a time. */
final class WalkCases {
  private WalkCases() {}

  static Case any(Dice dice, Setting setting) {
    Selection selection = Selection.any(dice, setting.corpus(), 60);
    Ordering<Item> order = selection.ordering(dice);
    return dice.chance(50) ? stream(dice, selection, order) : cursor(dice, selection, order);
  }

  static Case cursor(Dice dice, Selection selection, Ordering<Item> order) {
    Search<Item> sized =
        selection.search().sort(order.sorts()).size(pageSize(dice, selection.hits().size()));
    Search<Item> search = dice.chance(40) ? sized.trackTotalHits(0) : sized;
    return new Case(
        dialect -> "by cursor: " + search.after(Cursor.START).toJson(dialect),
        client -> {
          List<Hit<Item>> hits = new ArrayList<>();
          for (Optional<Cursor> next = Optional.of(Cursor.START);
              next.isPresent() && hits.size() <= selection.hits().size(); ) {
            SearchResult<Item> page =
                client.search(search.after(Cursor.parse(next.get().toString())));
            hits.addAll(page.hits());
            next = page.nextCursor();
          }
          return () ->
              Verify.page(
                  "hits by cursor",
                  selection.read(hits),
                  selection.hits(),
                  order.comparator(),
                  0,
                  Integer.MAX_VALUE);
        });
  }

  static Case stream(Dice dice, Selection selection, Ordering<Item> order) {
    Search<Item> search =
        selection.search().sort(order.sorts()).size(1 + pageSize(dice, selection.hits().size()));
    return new Case(
        dialect -> "streamed: " + search.toJson(dialect),
        client -> {
          long count = client.count(search);
          try (Stream<Hit<Item>> stream = client.streamHits(search)) {
            List<Hit<Item>> hits = stream.limit(selection.hits().size() + 1L).toList();
            return () -> {
              Verify.equal("count", count, (long) selection.hits().size());
              Verify.page(
                  "streamed hits",
                  selection.read(hits),
                  selection.hits(),
                  order.comparator(),
                  0,
                  Integer.MAX_VALUE);
            };
          }
        });
  }

  /** A size that makes a few pages of so many results. */
  static int pageSize(Dice dice, int results) {
    return 1 + results / dice.among(2, 4, 7);
  }
}
