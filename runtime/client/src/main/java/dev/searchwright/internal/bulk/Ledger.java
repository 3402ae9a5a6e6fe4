package dev.searchwright.internal.bulk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts each write as written, dropped or failed, and tells the listeners. Safe across threads.
 */
final class Ledger {
  private record Notice(Consumer<ItemFailure> listener, ItemFailure failure) {}

  private final BulkSettings settings;
  private final AtomicLong taken = new AtomicLong();
  private final List<ItemFailure> kept = new ArrayList<>();
  private final Queue<Notice> notices = new ArrayDeque<>();
  private long written;
  private long dropped;
  private long failed;
  private boolean progressDue;
  private boolean progressListenerThrew;
  private @Nullable String stop;
  private @Nullable Throwable cause;
  private volatile @Nullable RuntimeException halt;

  /** Held while listeners run, and never needed by a thread that sends. */
  private final ReentrantLock reporting = new ReentrantLock();

  private BulkSettings.Totals reported = new BulkSettings.Totals(0, 0, 0);

  Ledger(BulkSettings settings) {
    this.settings = settings;
  }

  long nextPosition() {
    return taken.getAndIncrement();
  }

  synchronized void settle(int nowWritten, int nowDropped) {
    written += nowWritten;
    dropped += nowDropped;
  }

  /** Notes a failure, with the exception of its whole request if there was one. */
  synchronized void fail(
      ItemFailure failure,
      @Nullable Consumer<ItemFailure> listener,
      @Nullable RuntimeException requestFailure) {
    failed++;
    if (listener == null) {
      kept.add(failure);
      cause = cause == null ? requestFailure : cause;
    } else {
      notices.add(new Notice(listener, failure));
    }
  }

  /** Notes a failure that each further request would meet too, so that none is sent. */
  void halt(RuntimeException failure) {
    halt = failure;
  }

  @Nullable RuntimeException halted() {
    return halt;
  }

  synchronized void stop(String because, @Nullable Throwable failure) {
    if (stop == null) {
      stop = because;
      cause = failure == null ? cause : failure;
    }
  }

  /** Whether the next write must not be taken. If so, the outcome says why. */
  synchronized boolean mustStop() {
    RuntimeException failure = halt;
    if (failure != null) {
      stop("no request can succeed: " + failure.getMessage(), failure);
    } else if (kept.size() >= settings.maxFailures()) {
      stop("maxFailures is " + settings.maxFailures(), null);
    }
    return stop != null;
  }

  synchronized BulkSettings.Totals totals() {
    return new BulkSettings.Totals(written, failed, dropped);
  }

  synchronized void progressIsDue() {
    progressDue = true;
  }

  synchronized boolean hasNews() {
    return progressDue || !notices.isEmpty();
  }

  /** Whether the failure listener is more than a batch behind. */
  synchronized boolean hasBacklog() {
    return notices.size() > settings.batchSize();
  }

  /** Tells the listeners what is new. One that throws is a reason to stop. */
  void report() {
    if (reporting.isHeldByCurrentThread()) {
      return;
    }
    reporting.lock();
    try {
      for (Notice notice = nextNotice(); notice != null; notice = nextNotice()) {
        tell(notice);
      }
      BulkSettings.Totals totals = dueProgress();
      if (totals != null && !totals.equals(reported)) {
        reported = totals;
        settings.listener().accept(totals);
      }
    } catch (RuntimeException e) {
      synchronized (this) {
        progressListenerThrew = true;
        stop("of " + e, e);
      }
    } finally {
      reporting.unlock();
    }
  }

  private void tell(Notice notice) {
    try {
      notice.listener.accept(notice.failure);
    } catch (RuntimeException e) {
      synchronized (this) {
        kept.add(notice.failure);
        stop("of " + e, e);
      }
    }
  }

  private synchronized @Nullable Notice nextNotice() {
    return notices.poll();
  }

  private synchronized BulkSettings.@Nullable Totals dueProgress() {
    boolean due = progressDue && !progressListenerThrew;
    progressDue = false;
    return due ? totals() : null;
  }

  /** Hands over the failures and the reason to stop, and forgets them. */
  synchronized BulkOutcome takeOutcome() {
    kept.sort(Comparator.comparingLong(ItemFailure::position));
    BulkOutcome outcome = new BulkOutcome(totals(), List.copyOf(kept), taken.get(), stop, cause);
    kept.clear();
    stop = null;
    cause = null;
    halt = null;
    progressListenerThrew = false;
    return outcome;
  }
}
