package dev.searchwright.it.random;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares answers. The subject of a failure says what kind it is, so that shrinking keeps to that
 * kind.
 */
final class Verify {
  /** An answer that differs from the model's. */
  static final class WrongAnswer extends AssertionError {
    private static final long serialVersionUID = 1L;

    final String subject;

    WrongAnswer(String subject, String detail) {
      super(subject + ": " + detail);
      this.subject = subject;
    }
  }

  private Verify() {}

  static void that(boolean holds, String subject, @Nullable Object found) {
    if (!holds) {
      throw new WrongAnswer(subject, "got " + found);
    }
  }

  static <T> void equal(String subject, T actual, T expected) {
    if (!Objects.equals(actual, expected)) {
      throw new WrongAnswer(subject, "got " + actual + ", expected " + expected);
    }
  }

  /** NaN stands for no figure. */
  static void close(String subject, double actual, double expected) {
    if (!(Math.abs(actual - expected) <= 1e-5 * Math.max(1, Math.abs(expected)))) {
      equal(subject, actual, expected);
    }
  }

  static void close(String subject, OptionalDouble actual, double expected) {
    close(subject, actual.orElse(Double.NaN), expected);
  }

  /**
   * Checks one page of some candidates in an order that may have ties, which can fall either way.
   */
  static <T> void page(
      String subject, List<T> actual, List<T> candidates, Comparator<T> order, int from, int size) {
    List<T> expected = candidates.stream().sorted(order).skip(from).limit(size).toList();
    Set<T> unused = new HashSet<>(candidates);
    boolean right = actual.size() == expected.size();
    for (int i = 0; right && i < actual.size(); i++) {
      right = unused.remove(actual.get(i)) && order.compare(actual.get(i), expected.get(i)) == 0;
    }
    if (!right) {
      throw new WrongAnswer(subject, "got " + actual + ", expected " + expected + " or their ties");
    }
  }
}
