package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.value.Distance;

/** The ranges of numbers that the engines take in queries. */
final class Limits {
  private Limits() {}

  /** A score or a factor of one, which the engines hold as a float. */
  static double score(double value, String what) {
    Checks.that(Checks.notNegative(value, what) <= Float.MAX_VALUE, what, "must fit in a float");
    return value;
  }

  static double fraction(double value, String what) {
    Checks.that(value >= 0 && value <= 1, what, "must be from 0 to 1, but is " + value);
    return value;
  }

  static Distance positive(Distance distance, String what) {
    Checks.that(Checks.present(distance, what).toMeters() > 0, what, "must be more than zero");
    return distance;
  }
}
