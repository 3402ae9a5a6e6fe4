package dev.searchwright.internal.migration;

import dev.searchwright.internal.http.Interrupts;

/** A wait between two requests. */
final class Pause {
  private Pause() {}

  static void millis(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw Interrupts.failure("The migration", e);
    }
  }
}
