package dev.searchwright.client;

import dev.searchwright.SearchException;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A bulk load did not write all its documents. Each one that it read is either counted in {@link
 * #written} or listed in {@link #failures}. If a whole request failed, or the source of the
 * documents or the listener threw, that is the cause.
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

  BulkException(
      String index,
      long written,
      List<BulkFailure> failures,
      @Nullable String stop,
      @Nullable Throwable cause) {
    super(message(index, written, failures, stop), cause);
    this.written = written;
    this.failures = failures.toArray(new BulkFailure[0]);
    this.stoppedEarly = stop != null;
  }

  private static String message(
      String index, long written, List<BulkFailure> failures, @Nullable String stop) {
    StringBuilder text =
        new StringBuilder(
            "The bulk load of "
                + index
                + " wrote "
                + written
                + " documents, and "
                + failures.size()
                + " failed");
    if (stop != null) {
      text.append(". It stopped before position ")
          .append(written + failures.size())
          .append(", because ")
          .append(stop);
    }
    for (BulkFailure failure : failures.subList(0, Math.min(SHOWN, failures.size()))) {
      text.append("\n  ").append(failure);
    }
    return text.append(failures.size() > SHOWN ? "\n  ... see failures() for the rest" : "")
        .toString();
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
    return stoppedEarly ? OptionalLong.of(written + failures.length) : OptionalLong.empty();
  }
}
