package dev.searchwright.internal.summary.source;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Pace;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.query.Queries;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** One call of a runner: it searches the source, and keeps the page size, pace and totals. */
public final class Run {
  private final SearchClient client;
  private final Sender sender;
  private final Plan<?> plan;
  private final Consumer<Run> listener;

  private final long start = System.nanoTime();
  private int pageSize;
  private long pages;
  private long documents;
  private long rows;
  private long searchNanos;
  private long writeNanos;

  public Run(SearchClient client, Plan<?> plan, Consumer<Run> listener) {
    this.client = client;
    this.sender = Clients.sender(client);
    this.plan = plan;
    this.listener = listener;
    this.pageSize = plan.pace().pageSize();
  }

  /** Waits until the documents so far are within the plan's rate. */
  void pace() {
    double rate = plan.pace().documentsPerSecond();
    if (rate > 0) {
      Pauses.sleep(Duration.ofNanos((long) (documents / rate * 1e9) - (System.nanoTime() - start)));
    }
  }

  /** Counts a page as work done, and returns it. */
  public List<Group> counted(List<Group> page) {
    pages += page.isEmpty() ? 0 : 1;
    for (Group group : page) {
      documents += group.count();
    }
    return page;
  }

  void shrinkOrThrow(SearchException failure) {
    // A shard's error may lie at any depth among the causes, all of which the message shows.
    String message = String.valueOf(failure.getMessage());
    if (!message.contains("circuit_breaking_exception")
        && !message.contains("too_many_buckets_exception")) {
      throw failure;
    }
    if (pageSize <= Pace.MIN_PAGE) {
      throw new SearchException(
          "The cluster lacks the memory for even "
              + Pace.MIN_PAGE
              + " groups of "
              + plan.id()
              + " at a time. Use fewer or cheaper metrics: "
              + message,
          failure);
    }
    pageSize = Math.max(Pace.MIN_PAGE, pageSize / 2);
  }

  /** Runs one aggregation on the source documents that pass the filters. */
  public <T> T aggregate(
      List<Fragment> filters, Fragment aggregation, Function<JsonIn, T> decoder) {
    Options body =
        Requests.aggregating(
            Filters.allOf(
                plan.isJoined() ? Lists.plus(filters, plan.sent(Queries.absent())) : filters),
            Options.NONE.with("groups", aggregation));
    Interval timeout = plan.pace().timeout();
    long before = System.nanoTime();
    try {
      return Requests.search(
          sender,
          plan.sourceName(),
          timeout == null ? body : body.with("timeout", timeout.text()),
          "aggregations",
          in -> in.requiredMember("groups", decoder));
    } finally {
      searchNanos += System.nanoTime() - before;
    }
  }

  /** Changes the destination, and returns each write's status. A conflict is no failure. */
  public int[] write(List<RawWrite> writes) {
    long before = System.nanoTime();
    int[] statuses = Clients.write(client, plan.index(), writes);
    writeNanos += System.nanoTime() - before;
    for (int i = 0; i < statuses.length; i++) {
      rows += writes.get(i).source() != null && statuses[i] / 100 == 2 ? 1 : 0;
    }
    return statuses;
  }

  /** Makes what has been written searchable. */
  public void refresh() {
    client.refresh(plan.source().index(plan.index()));
  }

  /** Tells the listener that a page has been written. */
  public void report() {
    listener.accept(this);
  }

  public SearchClient client() {
    return client;
  }

  public Sender sender() {
    return sender;
  }

  public Plan<?> plan() {
    return plan;
  }

  public int pageSize() {
    return pageSize;
  }

  public long pages() {
    return pages;
  }

  public long documents() {
    return documents;
  }

  public long rows() {
    return rows;
  }

  public Duration searchTime() {
    return Duration.ofNanos(searchNanos);
  }

  public Duration writeTime() {
    return Duration.ofNanos(writeNanos);
  }
}
