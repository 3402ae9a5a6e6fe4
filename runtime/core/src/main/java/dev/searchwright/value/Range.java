package dev.searchwright.value;

import dev.searchwright.internal.base.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A span of numbers, dates or addresses. A property of this type is mapped as a range field.
 *
 * @param from the lower end, or null for none
 * @param includesFrom whether the lower end is in the span
 * @param to the upper end, or null for none
 * @param includesTo whether the upper end is in the span
 * @param <V> the type of the ends
 */
public record Range<V>(@Nullable V from, boolean includesFrom, @Nullable V to, boolean includesTo) {
  /** An end that is not there is never included. */
  public Range {
    includesFrom &= from != null;
    includesTo &= to != null;
  }

  /** From one value to another, both included. */
  public static <V> Range<V> between(V from, V to) {
    return new Range<>(Checks.present(from, "from"), true, Checks.present(to, "to"), true);
  }

  /** From one value up to, and not including, another. */
  public static <V> Range<V> halfOpen(V from, V to) {
    return new Range<>(Checks.present(from, "from"), true, Checks.present(to, "to"), false);
  }

  /** A value and everything above it. */
  public static <V> Range<V> gte(V from) {
    return new Range<>(Checks.present(from, "from"), true, null, false);
  }

  /** Everything above a value. */
  public static <V> Range<V> gt(V from) {
    return new Range<>(Checks.present(from, "from"), false, null, false);
  }

  /** A value and everything below it. */
  public static <V> Range<V> lte(V to) {
    return new Range<>(null, false, Checks.present(to, "to"), true);
  }

  /** Everything below a value. */
  public static <V> Range<V> lt(V to) {
    return new Range<>(null, false, Checks.present(to, "to"), false);
  }
}
