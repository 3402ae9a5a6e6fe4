package dev.searchwright.pivot;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.search.Completeness;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** One pass over a source: it sends the requests, and keeps the page size, pace and totals. */
final class Run {
  static final int MIN_PAGE = 10;

  private final Sender sender;
  final SummaryPlan<?> plan;
  private final Consumer<RunStats> listener;

  private final long start = System.nanoTime();
  int pageSize;
  private long pages;
  private long documents;
  private long rows;
  private long searchNanos;
  private long writeNanos;

  Run(Sender sender, SummaryPlan<?> plan, Consumer<RunStats> listener) {
    this.sender = sender;
    this.plan = plan;
    this.listener = listener;

    this.pageSize = plan.pageSize;
  }

  /** Waits until the documents so far are within the plan's rate. */
  void pace() {
    if (plan.documentsPerSecond > 0) {
      Times.sleep((long) (documents / plan.documentsPerSecond * 1e9) - (System.nanoTime() - start));
    }
  }

  void count(List<Group> page) {
    pages += page.isEmpty() ? 0 : 1;
    for (Group group : page) {
      documents += group.count;
    }
  }

  void shrinkOrThrow(SearchException failure) {
    if (!String.valueOf(failure.getMessage())
        .matches("(?s).*(circuit_breaking|too_many_buckets)_exception.*")) {
      throw failure;
    }
    if (pageSize <= MIN_PAGE) {
      throw new SearchException(
          "The cluster lacks the memory for even "
              + MIN_PAGE
              + " groups of "
              + plan.id
              + " at a time. Use fewer or cheaper metrics: "
              + failure.getMessage(),
          failure);
    }
    pageSize = Math.max(MIN_PAGE, pageSize / 2);
  }

  /** Runs one aggregation on the source documents that pass the filters. */
  <T> T aggregate(List<Fragment> filters, Fragment aggregation, Function<JsonIn, T> decoder) {

    long before = System.nanoTime();
    try {
      return search(
          sender,
          plan.source.indexName(),
          Filters.allOf(filters),
          JsonObjects.object("groups", aggregation),
          in -> in.requiredMember("groups", decoder));
    } finally {
      searchNanos += System.nanoTime() - before;
    }
  }

  /** A search for aggregations alone, which every shard has to answer. */
  static <T> T search(
      Sender sender,
      String index,
      Fragment query,
      Fragment aggregations,
      Function<JsonIn, T> decoder) {
    Options body =
        Options.NONE
            .with("size", 0)
            .with("track_total_hits", false)
            .with("query", query)
            .with("aggs", aggregations);
    // Each page is asked for once, so it would only push others out of the cache.
    Call call =
        Call.of(Call.Effect.READ, "POST", index, "_search")
            .param("allow_no_indices", "false")
            .param("allow_partial_search_results", "false")
            .param("request_cache", "false");
    return sender.send(
        call.json(sender.bytes(Fragment.of(body))),
        in -> {
          Completeness completeness = new Completeness();
          T result = null;
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            if (name.equals("aggregations")) {
              result = decoder.apply(in);
            } else {
              completeness.read(name, in);
            }
          }
          if (completeness.isPartial()) {
            throw new PartialResultException(
                "The search of "
                    + index
                    + " timed out or lacks shards, so its figures may be too low. Try again");
          }
          return in.required(result, "aggregations");
        });
  }

  /** Stores a page's documents under their ids, and reports the progress. */
  <D> void write(SearchClient client, Target<D> destination, IdentityHashMap<D, String> ids) {
    long before = System.nanoTime();
    rows +=
        Clients.bulk(
            client,
            destination,
            ids.keySet().iterator(),
            each -> Objects.requireNonNull(ids.get(each)));
    writeNanos += System.nanoTime() - before;
    listener.accept(stats());
  }

  RunStats stats() {
    return new RunStats(
        pages,
        documents,
        rows,
        pageSize,
        Duration.ofNanos(searchNanos),
        Duration.ofNanos(writeNanos));
  }
}
