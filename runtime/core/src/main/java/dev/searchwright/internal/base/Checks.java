package dev.searchwright.internal.base;

import org.jspecify.annotations.Nullable;

/** Argument checks. {@code what} names the field or parameter, and starts the message. */
public final class Checks {
  private Checks() {}

  public static <T> T present(@Nullable T value, String what) {
    if (value == null) {
      throw new NullPointerException(what + " must not be null");
    }
    return value;
  }

  public static void that(boolean holds, String what, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(what + " " + rule);
    }
  }

  public static String notBlank(String value, String what) {
    that(!present(value, what).isBlank(), what, "must not be blank");
    return value;
  }

  public static double finite(double value, String what) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be a finite number, but is " + value);
    }
    return value;
  }

  public static double notNegative(double value, String what) {
    if (finite(value, what) < 0) {
      throw new IllegalArgumentException(what + " must not be negative, but is " + value);
    }
    return value;
  }

  public static int between(int minimum, int maximum, int value, String what) {
    if (value < minimum || value > maximum) {
      throw new IllegalArgumentException(
          what + " must be from " + minimum + " to " + maximum + ", but is " + value);
    }
    return value;
  }

  public static int atLeast(int minimum, int value, String what) {
    if (value < minimum) {
      throw new IllegalArgumentException(
          what + " must be at least " + minimum + ", but is " + value);
    }
    return value;
  }
}
