package dev.searchwright.internal.streams;

import dev.searchwright.SearchException;
import dev.searchwright.hit.Hit;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.search.PageOrder;
import dev.searchwright.internal.search.SearchParameters;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.searching.Searcher;
import dev.searchwright.search.Search;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Walks all hits of a search, a page at a time, in a snapshot that it opens at the first step. */
public final class HitWalk<D> implements Spliterator<Hit<D>> {
  private static final int PAGE = 1000;

  /** The engines' default {@code max_result_window}. */
  private static final int LARGEST_PAGE = 10_000;

  private final Sender sender;
  private final Searcher searcher;
  private final SearchSpec<D> spec;
  private final PageOrder order;
  private final String keepAlive;
  private int pageSize;
  private @Nullable Snapshot snapshot;
  private @Nullable String after;
  private Iterator<ReadHit<D>> page = Collections.emptyIterator();
  private boolean ended;
  private boolean abandoned;

  public HitWalk(Sender sender, Searcher searcher, Search<D> search, String keepAlive) {
    this.sender = sender;
    this.searcher = searcher;
    SearchSpec<D> given = searcher.checked(search);
    Options options = given.options().without("terminate_after");
    this.spec = given.withParts(ResultKeys.NONE, ResultKeys.NONE).withOptions(options);
    this.keepAlive = keepAlive;
    this.order = PageOrder.ofStream(spec);
    String size = options.text("size");
    this.pageSize =
        size == null || size.equals("0")
            ? PAGE
            : Math.max(2, Math.min(LARGEST_PAGE, Integer.parseInt(size)));
  }

  public Stream<Hit<D>> stream() {
    return StreamSupport.stream(this, false).onClose(this::abandon);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Hit<D>> action) {
    if (abandoned) {
      throw new IllegalStateException("The stream has failed or is closed");
    }
    try {
      while (!page.hasNext() && !ended) {
        fetch();
      }
      if (!page.hasNext()) {
        return false;
      }
      action.accept(page.next());
      return true;
    } catch (RuntimeException | Error e) {
      abandon();
      throw e;
    }
  }

  private void fetch() {
    page = Collections.emptyIterator();
    Snapshot current = snapshot == null ? Snapshot.open(sender, spec, keepAlive) : snapshot;
    snapshot = current;
    if (current == null) {
      end();
      return;
    }
    SearchSpec<D> request = request(current);
    Call call =
        Call.of(Effect.READ, "POST", "_search")
            .about(spec.target().indexName())
            .params(SearchParameters.ofPage(spec));
    SearchReply<D> reply = searcher.read(call.json(sender.bytes(request)), request);
    current.follow(reply.pitId());
    List<ReadHit<D>> hits = reply.hits().hits();
    if (hits.size() < pageSize) {
      page = hits.iterator();
      end();
      return;
    }
    // search_after skips all that ties with its cursor, so a page never ends inside a tie. The last
    // hit may tie with one that has not come yet: it and its ties are left for the next page.
    int kept = hits.size() - 1;
    String last = hits.get(kept).sortValues();
    while (kept > 0 && hits.get(kept - 1).sortValues().equals(last)) {
      kept--;
    }
    if (kept == 0) {
      pageSize *= 2;
    } else {
      String cursor = hits.get(kept - 1).sortValues();
      if (cursor.equals(after)) {
        throw new SearchException("The engine sent the same page twice, after " + cursor);
      }
      after = cursor;
      page = hits.subList(0, kept).iterator();
    }
  }

  private SearchSpec<D> request(Snapshot in) {

    Options options =
        spec.options()
            .with("sort", order.then(in.tieBreaker()))
            .with("pit", in.reference())
            .with("size", pageSize)
            .with("track_total_hits", false);
    return spec.withOptions(
        after == null ? options : options.with("search_after", Fragment.raw(after)));
  }

  private void end() {
    ended = true;
    if (snapshot != null) {
      snapshot.release();
    }
  }

  /** An iterator that is used after this must not take the walk for complete. */
  private void abandon() {
    abandoned = true;
    end();
  }

  @Override
  public @Nullable Spliterator<Hit<D>> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
