package dev.searchwright.search;

import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.PageStart;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.suggest.Suggester;
import dev.searchwright.value.RawJson;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search found.
 *
 * <pre>{@code
 * var avgPrice = PRODUCT.price.avg();
 * SearchResult<Product> result = client.search(PRODUCT.search().aggregate(avgPrice));
 * List<Product> page = result.documents();
 * OptionalDouble average = result.get(avgPrice);
 * }</pre>
 *
 * @param <D> the document class
 */
public final class SearchResult<D> {
  private static final Map<String, String> TYPED =
      Map.of(
          "hits",
          "hits()",
          "aggregations",
          "get(aggregation)",
          "suggest",
          "get(suggester)",
          "took",
          "took()",
          "timed_out",
          "isPartial()",
          "_shards",
          "shards()");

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
    return reply.hits().documents();
  }

  /** The fields that {@link Search#select} named, for each hit of this page. */
  public List<Row<D>> rows() {
    return reply.hits().rows();
  }

  /** The ids of this page's hits, in order. */
  public List<String> ids() {
    return Lists.map(reply.hits().hits(), Hit::id);
  }

  /**
   * Where the next page starts, for a search with {@link Search#after}; empty if this page is not
   * full. After a last page that is just full comes an empty one.
   *
   * @throws dev.searchwright.SearchException if the page ends among hits that tie and have no
   *     {@code @Id} to tell them apart
   */
  public Optional<Cursor> nextCursor() {
    Options request = reply.spec().options();
    PageOrder order = PageOrder.in(request);
    if (order == null) {
      throw new IllegalStateException(
          "The search does not page by cursor: ask for its first page with after(Cursor.START)");
    }
    List<ReadHit<D>> hits = reply.hits().hits();
    if (hits.isEmpty() || hits.size() < PageStart.size(request)) {
      return Optional.empty();
    }
    return Optional.of(
        Cursor.ofHit(reply.spec(), order, PageStart.ofLast(hits, order, reply.spec())));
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
   * Whether {@link Search#terminateAfter} cut the search short, or it timed out or lacks shards,
   * which only {@link Search#allowPartialResults} lets pass.
   */
  public boolean isPartial() {
    return reply.isPartial();
  }

  /**
   * The best score of all matches; empty if there is none, or the hits are sorted by something
   * else.
   */
  public OptionalDouble maxScore() {
    return reply.hits().maxScore();
  }

  /** How many shards the search went to, and what became of it there. */
  public Shards shards() {
    long[] counts = reply.shardCounts();
    return new Shards(counts[0], counts[1], counts[2], counts[3]);
  }

  /**
   * The engine's account of where the time went; empty unless the search asked to {@link
   * Search#profile}.
   */
  public Optional<RawJson> profile() {
    return raw("profile");
  }

  /**
   * A member of the reply that has no method here, such as {@code _clusters}; empty if it is not
   * there.
   *
   * @throws IllegalArgumentException for one that has a method, and so is not kept as JSON
   */
  public Optional<RawJson> raw(String member) {
    Checks.that(
        !TYPED.containsKey(Checks.present(member, "The member")),
        member,
        "is not kept as JSON: read " + TYPED.get(member));
    return Optional.ofNullable(reply.other(member)).map(RawJson::of);
  }
}
