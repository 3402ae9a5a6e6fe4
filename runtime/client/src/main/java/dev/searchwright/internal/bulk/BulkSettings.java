package dev.searchwright.internal.bulk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where writes go, and how they are batched. The public {@code BulkOptions} explains the rest. */
public record BulkSettings(
    String index,
    @Nullable String pipeline,
    int batchSize,
    int batchBytes,
    int inFlight,
    int maxFailures,
    Consumer<Totals> listener) {
  /** What has been settled so far. */
  public record Totals(long written, long failed, long dropped) {}
}
