package dev.searchwright.internal.migration;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Sends signs of life from a thread of its own, until it is closed. */
final class Heartbeat implements AutoCloseable {
  static final long SHORTEST_MILLIS = 200;
  private static final long LONGEST_MILLIS = 2000;

  private final CountDownLatch closed = new CountDownLatch(1);

  /** Beats five times in the silence that would be taken for death. */
  void start(Duration patience, Runnable sign) {
    long millis = Math.max(SHORTEST_MILLIS, Math.min(LONGEST_MILLIS, patience.toMillis() / 5));
    Thread thread =
        new Thread(
            () -> {
              try {
                while (!closed.await(millis, TimeUnit.MILLISECONDS)) {
                  Steps.tryTo("give a sign of life", sign);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            "searchwright-migration");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
