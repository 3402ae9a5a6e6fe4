package dev.searchwright.internal.migration;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.transport.Connection;

/** What the steps of a migration share. */
final class Steps {
  private Steps() {}

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw Interrupts.failure("The migration", e);
    }
  }

  /** Makes a request whose failure does no harm, and logs that. The client may have been closed. */
  static void tryTo(String what, Runnable request) {
    try {
      request.run();
    } catch (SearchException | IllegalStateException e) {
      Connection.LOG.log(
          System.Logger.Level.DEBUG, "A migration could not " + what + ": " + e.getMessage());
    }
  }
}
