package dev.searchwright.internal.migration;

import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * All shards of an index, each holding at least the writes that were acknowledged before it was
 * opened.
 */
final class IndexView implements AutoCloseable {
  private static final long RENEWAL_NANOS = Duration.ofMinutes(1).toNanos();

  final List<ShardView> shards = new ArrayList<>();
  private long renewed = System.nanoTime();

  private IndexView() {}

  static IndexView open(Admin admin, LiveIndex index) {
    // The figures come before the refresh, so that what they call settled is in the view.
    List<Shard> figures = Shard.of(admin, index);
    admin.refresh(index.name());
    IndexView view = new IndexView();
    try {
      figures.forEach(shard -> view.shards.add(new ShardView(admin, index, shard)));
      return view;
    } catch (RuntimeException e) {
      view.close();
      throw e;
    }
  }

  long count() {
    return shards.stream().mapToLong(ShardView::count).sum();
  }

  /** Keeps the shards that are not being read from expiring. */
  void keepAlive() {
    if (System.nanoTime() - renewed > RENEWAL_NANOS) {
      count();
      renewed = System.nanoTime();
    }
  }

  @Override
  public void close() {
    shards.forEach(ShardView::close);
  }
}
