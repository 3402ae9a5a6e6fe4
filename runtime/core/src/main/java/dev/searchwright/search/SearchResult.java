package dev.searchwright.search;

import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.reply.SourceFilter;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.suggest.Suggester;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a search found.
 *
 * @param <D> the document class
 */
public final class SearchResult<D> {
  final SearchReply<D> reply;

  SearchResult(SearchReply<D> reply) {
    this.reply = reply;
  }

  /**
   * The documents of this page, in order.
   *
   * @throws IllegalStateException if the search selected fields; use {@link #rows}
   */
  public List<D> documents() {
    require(!selects(), "The search selected fields, so it has no whole documents: use rows()");
    return Lists.map(reply.hits().hits(), Hit::document);
  }

  /** The fields that {@link Search#select} named, for each hit of this page. */
  public List<Row<D>> rows() {
    require(selects(), "The search has no rows: call select() on it, or use documents()");
    return Lists.map(reply.hits().hits(), Hit::row);
  }

  /**
   * Where the next page starts, for a search with {@link Search#after}; empty if this page is not
   * full. After a last page that is just full comes an empty one.
   */
  public Optional<Cursor> nextCursor() {
    Options request = reply.spec().options();
    PageOrder order = PageOrder.in(request);
    if (order == null) {
      throw new IllegalStateException(
          "The search does not page by cursor: ask for its first page with after(Cursor.START)");
    }
    List<ReadHit<D>> hits = reply.hits().hits();
    int size = Integer.parseInt(Objects.requireNonNullElse(request.text("size"), "10"));
    if (hits.isEmpty() || hits.size() < size) {
      return Optional.empty();
    }
    return Optional.of(Cursor.at(reply.spec(), order, hits.get(hits.size() - 1).sortValues()));
  }

  /** The documents of this page with their ids and scores, in order. */
  public List<Hit<D>> hits() {
    return Collections.unmodifiableList(reply.hits().hits());
  }

  /** How many documents matched, on all pages. */
  public Total total() {
    return reply.hits().total();
  }

  /** The result of an aggregation that the search had. */
  public <R> R get(RootAggregation<D, R> aggregation) {
    return reply.aggregation(aggregation);
  }

  /** The result of a suggester that the search had. */
  public <R> R get(Suggester<D, R> suggester) {
    return reply.suggestion(suggester);
  }

  /** How long the engine worked on the search. */
  public Duration took() {
    return Duration.ofMillis(reply.tookMillis());
  }

  /**
   * Whether the search timed out or lacks shards; only after {@link Search#allowPartialResults}.
   */
  public boolean isPartial() {
    return reply.isPartial();
  }

  private boolean selects() {
    return SourceFilter.selection(reply.spec().options()) != null;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
