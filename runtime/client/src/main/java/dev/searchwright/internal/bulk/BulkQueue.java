package dev.searchwright.internal.bulk;

import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.transport.Connection;
import java.time.Duration;
import java.util.Optional;

/** Takes writes from many threads for as long as it is open, and sends them by size or by age. */
public final class BulkQueue<T> {
  private final BulkSource<T> source;
  private final Ledger ledger;
  private final Lanes lanes;

  public BulkQueue(
      Connection connection, BulkSettings settings, BulkSource<T> source, Duration maxWait) {
    BulkTarget target = new BulkTarget(connection, settings);
    this.source = source;
    this.ledger = target.ledger;
    this.lanes = new Lanes(target, false);
    Thread clock = new Thread(() -> watch(maxWait.toNanos()), "searchwright-writer");
    clock.setDaemon(true);
    clock.start();
  }

  private void watch(long maxWaitNanos) {
    boolean open = true;
    while (open) {
      try {
        open = lanes.releaseOlderThan(maxWaitNanos);
        ledger.report();
      } catch (InterruptedException | Error e) {
        // Only a listener can cause either on this thread, which the writer still needs.
        ledger.stop("of " + e, e);
      }
    }
  }

  /** Takes a write; or else returns the outcome that says why not, after which it takes more. */
  public Optional<BulkOutcome> add(T given) {
    BulkAction action = source.action(given, source.id(given));
    if (ledger.hasBacklog()) {
      ledger.report();
    }
    if (ledger.mustStop()) {
      // Another thread may just have been told.
      BulkOutcome outcome = ledger.takeOutcome();
      if (!outcome.isSuccess()) {
        return Optional.of(outcome);
      }
    }
    try {
      lanes.add(action, source.onFailure(given));
      return Optional.empty();
    } catch (InterruptedException e) {
      throw Interrupts.failure("The writer did not take the document, as the wait for room", e);
    }
  }

  public BulkSettings.Totals totals() {
    return ledger.totals();
  }

  public BulkOutcome flush() {
    try {
      lanes.flush();
    } catch (InterruptedException e) {
      throw Interrupts.failure("The wait for the writer, which goes on sending,", e);
    }
    return outcome();
  }

  public BulkOutcome close() {
    lanes.close(false);
    return outcome();
  }

  private BulkOutcome outcome() {
    ledger.report();
    return ledger.takeOutcome();
  }
}
