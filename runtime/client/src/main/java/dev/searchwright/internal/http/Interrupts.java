package dev.searchwright.internal.http;

import dev.searchwright.SearchException;

/** What becomes of an interrupted wait. */
public final class Interrupts {
  private Interrupts() {}

  /** The failure for an interrupted wait. The thread stays interrupted. */
  public static SearchException failure(String what, InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new SearchException(what + " was interrupted", cause);
  }

  /** Runs a request that cleans up, also on a thread that is interrupted, and which stays so. */
  public static void despite(Runnable cleanUp) {
    boolean interrupted = Thread.interrupted();
    try {
      cleanUp.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
