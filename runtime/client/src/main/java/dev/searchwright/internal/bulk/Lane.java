package dev.searchwright.internal.bulk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A batch that is being filled, behind at most one that is in flight. {@link Lanes} guards it. */
final class Lane {
  private List<BulkItem> waiting = new ArrayList<>();
  private long waitingBytes;
  private long waitingSince;

  /** Whether the waiting batch is to go as soon as it can. */
  boolean due;

  /** The thread that sends the batch in flight. */
  @Nullable Thread sender;

  long started;
  long finished;

  void add(BulkItem item) {
    if (waiting.isEmpty()) {
      waitingSince = System.nanoTime();
    }
    waiting.add(item);
    waitingBytes += item.action.size();
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Whether a further write of this size would go past a limit. */
  boolean lacksRoom(int bytes, BulkSettings limits) {
    return !isEmpty()
        && (waiting.size() >= limits.batchSize() || waitingBytes + bytes > limits.batchBytes());
  }

  /** For how many nanoseconds the oldest write has waited. */
  long age() {
    return isEmpty() ? 0 : System.nanoTime() - waitingSince;
  }

  List<BulkItem> takeBatch() {
    List<BulkItem> batch = waiting;
    waiting = new ArrayList<>();
    waitingBytes = 0;
    due = false;
    started++;
    return batch;
  }
}
