package dev.searchwright.hit;

/**
 * How many documents matched, on all pages.
 *
 * @param value the count
 * @param isLowerBound whether the engine stopped counting, so that there may be more; by default it
 *     stops at 10,000
 */
public record Total(long value, boolean isLowerBound) {
  /** Returns the count, as {@code 42} or {@code 10000+}. */
  @Override
  public String toString() {
    return value + (isLowerBound ? "+" : "");
  }
}
