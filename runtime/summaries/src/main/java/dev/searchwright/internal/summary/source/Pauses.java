package dev.searchwright.internal.summary.source;

import dev.searchwright.SearchException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Waiting that an interrupt ends, with a {@link SearchException} and the thread's flag still set.
 */
public final class Pauses {
  private static final Duration GLANCE = Duration.ofSeconds(1);

  private Pauses() {}

  public static void sleep(Duration length) {
    try {
      TimeUnit.NANOSECONDS.sleep(length.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SearchException("The run was interrupted", e);
    }
  }

  /** Waits until a clock shows a moment, or for as long as that should have taken. */
  public static void until(Clock clock, Instant moment) {
    Duration left = Duration.between(clock.instant(), moment);
    while (left.compareTo(Duration.ZERO) > 0) {
      Duration nap = Collections.min(List.of(left, GLANCE));
      sleep(nap);
      left = Collections.min(List.of(left.minus(nap), Duration.between(clock.instant(), moment)));
    }
  }

  /** Repeats a step until it returns false or the thread is interrupted. */
  public static void repeat(BooleanSupplier step) {
    try {
      boolean goesOn = true;
      while (goesOn && !Thread.currentThread().isInterrupted()) {
        goesOn = step.getAsBoolean();
      }
    } catch (SearchException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }
}
