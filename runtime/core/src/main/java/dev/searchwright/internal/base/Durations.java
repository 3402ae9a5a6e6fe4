package dev.searchwright.internal.base;

import java.time.Duration;

/** Lengths of time as the DSL spells them. */
public final class Durations {
  private Durations() {}

  /** A positive whole number of milliseconds, in the largest unit that holds it exactly. */
  public static String text(Duration duration, String what) {
    Checks.present(duration, what);
    Checks.that(
        duration.toMillis() > 0 && duration.toNanosPart() % 1_000_000 == 0,
        what,
        "must be a positive whole number of milliseconds");
    long millis = duration.toMillis();
    long[] sizes = {86_400_000, 3_600_000, 60_000, 1000};
    for (int i = 0; i < sizes.length; i++) {
      if (millis % sizes[i] == 0) {
        return (millis / sizes[i]) + "dhms".substring(i, i + 1);
      }
    }
    return millis + "ms";
  }
}
