package dev.searchwright.internal.bulk;

import java.util.Arrays;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps several batches in flight. All writes to one id take the same {@link Lane}, which sends one
 * batch at a time, so they keep their order. A write waits while its lane is full, so at most two
 * batches for each lane are in memory.
 */
final class Lanes {
  private final BulkTarget target;
  private final boolean onCallersThread;
  private final Lane[] lanes;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();

  /** The lane that writes without an id are filling. */
  private int turn;

  private boolean closed;

  Lanes(BulkTarget target, boolean onCallersThread) {
    this.target = target;
    this.onCallersThread = onCallersThread;
    this.lanes = new Lane[target.settings.inFlight()];
    Arrays.setAll(lanes, i -> new Lane());
  }

  /** Takes a write, unless this throws. */
  void add(BulkAction action, @Nullable Consumer<ItemFailure> onFailure)
      throws InterruptedException {
    lock.lock();
    try {
      // The product's upper bits spread ids that differ only in their last digits.
      Lane lane =
          lanes[
              action.id == null
                  ? turn
                  : ((action.id.hashCode() * 0x9E3779B9) >>> 16) % lanes.length];
      while (lane.lacksRoom(action.size(), target.settings)) {
        release(lane);
        if (!lane.isEmpty()) {
          changed.await();
        }
      }
      if (closed) {
        throw new IllegalStateException("The writer is closed");
      }
      lane.add(new BulkItem(target.ledger.nextPosition(), action, onFailure));
      if (lane.lacksRoom(0, target.settings)) {
        release(lane);
      }
    } finally {
      lock.unlock();
    }
  }

  /** Returns once all that was taken before the call is settled. */
  void flush() throws InterruptedException {
    lock.lock();
    try {
      long[] batches =
          Arrays.stream(lanes).mapToLong(lane -> lane.started + (lane.isEmpty() ? 0 : 1)).toArray();
      Arrays.stream(lanes).forEach(this::release);
      for (int i = 0; i < lanes.length; i++) {
        while (lanes[i].finished < batches[i]) {
          changed.await();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Takes no more, and returns once all is settled, whatever interrupts come.
   *
   * @param abort whether to interrupt the requests in flight
   */
  void close(boolean abort) {
    lock.lock();
    try {
      closed = true;
      changed.signalAll();
      for (Lane lane : lanes) {
        if (abort && lane.sender != null) {
          lane.sender.interrupt();
        }
        release(lane);
      }
      for (Lane lane : lanes) {
        while (lane.finished < lane.started) {
          changed.awaitUninterruptibly();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /**
   * Sends what has waited this many nanoseconds, and then waits until more has or there is news for
   * the listeners. Returns false once closed.
   */
  boolean releaseOlderThan(long age) throws InterruptedException {
    lock.lock();
    try {
      long wait = age;
      for (Lane lane : lanes) {
        long left = age - lane.age();
        if (left <= 0) {
          release(lane);
        } else {
          wait = Math.min(wait, left);
        }
      }
      while (wait > 0 && !closed && !target.ledger.hasNews()) {
        wait = changed.awaitNanos(wait);
      }
      return !closed;
    } finally {
      lock.unlock();
    }
  }

  /** Sends the lane's batch now, or as soon as the one before it is settled. */
  private void release(Lane lane) {
    if (lane.isEmpty()) {
      return;
    }
    if (lane.equals(lanes[turn])) {
      turn = (turn + 1) % lanes.length;
    }
    lane.due = true;
    if (lane.finished < lane.started) {
      return;
    }
    Batch batch = new Batch(target, lane.takeBatch());
    if (onCallersThread) {
      send(lane, batch);
    } else {
      lane.sender = new Thread(() -> send(lane, batch), "searchwright-bulk");
      lane.sender.setDaemon(true);
      lane.sender.start();
    }
  }

  private void send(Lane lane, Batch batch) {
    try {
      batch.send();
    } finally {
      finish(lane);
    }
  }

  private void finish(Lane lane) {
    lock.lock();
    try {
      lane.sender = null;
      lane.finished++;
      changed.signalAll();
      if (lane.due) {
        release(lane);
      }
    } finally {
      lock.unlock();
    }
  }
}
