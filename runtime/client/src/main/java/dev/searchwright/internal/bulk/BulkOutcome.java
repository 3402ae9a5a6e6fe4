package dev.searchwright.internal.bulk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the caller is told at the end of a load, or at a writer's flush.
 *
 * @param failures those that no listener was given, by position
 * @param taken how many writes have been taken, which is the position of the next
 * @param stop why no more are taken, if that is so
 */
public record BulkOutcome(
    BulkSettings.Totals totals,
    List<ItemFailure> failures,
    long taken,
    @Nullable String stop,
    @Nullable Throwable cause) {
  public boolean isSuccess() {
    return stop == null && failures.isEmpty();
  }
}
