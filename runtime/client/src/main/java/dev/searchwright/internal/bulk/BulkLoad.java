package dev.searchwright.internal.bulk;

import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.transport.Connection;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One bulk load: it reads its source, and calls its listeners, on the caller's thread. */
public final class BulkLoad<T> {
  private final BulkSource<T> source;
  private final Ledger ledger;
  private final Lanes lanes;

  public BulkLoad(Connection connection, BulkSettings settings, BulkSource<T> source) {
    BulkTarget target = new BulkTarget(connection, settings);
    this.source = source;
    this.ledger = target.ledger;
    this.lanes = new Lanes(target, settings.inFlight() == 1);
  }

  public BulkOutcome run(Iterator<? extends T> given) {
    try {
      read(given);
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedException();
      }
      lanes.flush();
    } catch (InterruptedException e) {
      ledger.halt(Interrupts.failure("The bulk load", e));
      lanes.close(true);
    }
    ledger.progressIsDue();
    ledger.report();
    return ledger.takeOutcome();
  }

  private void read(Iterator<? extends T> given) {
    try {
      while (given.hasNext()) {
        if (Thread.currentThread().isInterrupted()) {
          ledger.stop("the thread was interrupted", null);
        }
        if (ledger.mustStop()) {
          return;
        }
        add(given.next());
        ledger.report();
      }
    } catch (RuntimeException e) {
      // What has been read is still written.
      ledger.stop("of " + e, e);
    }
  }

  private void add(T next) {
    String id = null;
    try {
      id = source.id(next);
      lanes.add(source.action(next, id), source.onFailure(next));
    } catch (InterruptedException e) {
      fail(next, id, Interrupts.failure("The bulk load", e));
    } catch (RuntimeException e) {
      fail(next, id, e);
    }
  }

  private void fail(T next, @Nullable String id, RuntimeException failure) {
    String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    ledger.fail(
        new ItemFailure(ledger.nextPosition(), id, 0, null, reason, false),
        source.onFailure(next),
        null);
  }
}
