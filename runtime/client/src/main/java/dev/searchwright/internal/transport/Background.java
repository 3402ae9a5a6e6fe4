package dev.searchwright.internal.transport;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Runs requests off the caller's thread. Its threads are daemons, and end when they are idle. */
public final class Background {
  private static final int MAX_IN_FLIGHT = 64;

  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(
          MAX_IN_FLIGHT,
          MAX_IN_FLIGHT,
          10,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> {
            Thread thread = new Thread(task, "searchwright-async");
            thread.setDaemon(true);
            return thread;
          });

  public Background() {
    threads.allowCoreThreadTimeOut(true);
  }

  /** Completing the future from outside, as by a cancel or a timeout, interrupts the request. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is that of the returned future.
  public <T> CompletableFuture<T> run(Supplier<T> request) {
    CompletableFuture<T> result = new CompletableFuture<>();
    AtomicBoolean finished = new AtomicBoolean();
    Future<?> task =
        threads.submit(
            () -> {
              try {
                T value = request.get();
                finished.set(true);
                result.complete(value);
              } catch (RuntimeException | Error e) {
                finished.set(true);
                result.completeExceptionally(e);
              }
            });
    result.whenComplete((value, failure) -> task.cancel(!finished.get()));
    return result;
  }

  public void close() {
    threads.shutdown();
  }
}
