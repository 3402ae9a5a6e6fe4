package dev.searchwright.internal.streams;

import dev.searchwright.aggregation.CompositeAggregation;
import dev.searchwright.aggregation.CompositePage;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.Keys;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.searching.Searcher;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Search;
import java.util.Collections;
import java.util.Iterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads all buckets of a composite aggregation, fetching a page only when the last is used up. */
public final class CompositeWalk<D>
    extends Spliterators.AbstractSpliterator<KeyedBucket<D, Keys<D>>> {

  private final SearchSpec<D> spec;
  private final Searcher searcher;
  private @Nullable CompositeAggregation<D> next;
  private Iterator<KeyedBucket<D, Keys<D>>> page = Collections.emptyIterator();

  public CompositeWalk(Searcher searcher, Search<D> search, CompositeAggregation<D> composite) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.spec =
        Searcher.matchesOf(searcher.checked(search), false).withPostFilter(Queries.absent());
    this.next = Checks.present(composite, "The composite aggregation");
    this.searcher = searcher;
  }

  public Stream<KeyedBucket<D, Keys<D>>> stream() {
    return StreamSupport.stream(this, false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super KeyedBucket<D, Keys<D>>> action) {
    // A bucket selector can empty a page that is not the last.
    while (!page.hasNext()) {
      CompositeAggregation<D> request = next;
      if (request == null) {
        return false;
      }
      SearchReply<D> whole =
          searcher.reply(spec.withParts(ResultKeys.NONE.plus(request), ResultKeys.NONE));
      if (whole.matchesNoIndex()) {
        next = null;
        return false;
      }
      CompositePage<D> reply = whole.aggregation(request);
      page = reply.buckets().iterator();
      next = reply.afterKey().map(request::after).orElse(null);
    }
    action.accept(page.next());
    return true;
  }
}
