package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.bulk.BulkOutcome;
import dev.searchwright.internal.bulk.BulkSettings;
import java.util.List;
import java.util.OptionalLong;

/**
 * A bulk load did not write all its documents. Each one that it read is counted in {@link #written}
 * or {@link #dropped}, or is listed in {@link #failures}, unless {@link BulkOptions#onFailure} was
 * given it. If a whole request failed, or the source of the documents or the listener threw, that
 * is the cause.
 */
public final class BulkException extends SearchException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 10;

  /** The number of confirmed documents. */
  private final long written;

  /** The others, by position. */
  private final BulkFailure[] failures;

  /** Whether the load ended before its source did. */
  private final boolean stoppedEarly;

  /** The number of documents that a pipeline dropped. */
  private final long dropped;

  /** The number of documents that were taken, and are neither written nor listed. */
  private final long unlisted;

  BulkException(String index, BulkOutcome outcome) {
    super(message(index, outcome), outcome.cause());
    this.written = outcome.totals().written();
    this.failures = outcome.failures().stream().map(BulkFailure::new).toArray(BulkFailure[]::new);
    this.stoppedEarly = outcome.stop() != null;
    this.dropped = outcome.totals().dropped();
    this.unlisted = outcome.taken() - written - failures.length;
  }

  private static String message(String index, BulkOutcome outcome) {
    BulkSettings.Totals totals = outcome.totals();
    StringBuilder text =
        new StringBuilder(
            "The bulk load of "
                + index
                + " wrote "
                + totals.written()
                + " documents, and "
                + totals.failed()
                + " failed");
    if (totals.dropped() > 0) {
      text.append(". An ingest pipeline dropped ").append(totals.dropped());
    }
    if (outcome.stop() != null) {
      text.append(". It stopped before position ")
          .append(outcome.taken())
          .append(", because ")
          .append(outcome.stop());
    }
    outcome.failures().stream()
        .limit(SHOWN)
        .forEach(failure -> text.append("\n  ").append(new BulkFailure(failure)));
    return text.append(
            outcome.failures().size() > SHOWN ? "\n  ... see failures() for the rest" : "")
        .toString();
  }

  /** How many documents an ingest pipeline dropped. */
  public long dropped() {
    return dropped;
  }

  /** How many documents the engine confirmed. */
  public long written() {
    return written;
  }

  /** Each document that was read but not confirmed, in the order given. */
  public List<BulkFailure> failures() {
    return List.of(failures);
  }

  /** The position of the first document that was not read, if the load stopped early. */
  public OptionalLong stoppedAt() {
    return stoppedEarly
        ? OptionalLong.of(written + failures.length + unlisted)
        : OptionalLong.empty();
  }
}
