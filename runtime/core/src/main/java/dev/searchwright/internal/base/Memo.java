package dev.searchwright.internal.base;

import org.jspecify.annotations.Nullable;

/**
 * A few immutable values, each under a constant. It is safe across threads without a lock: a race
 * only has a value made again.
 */
public final class Memo {
  private record Entry(Enum<?> key, Object value, @Nullable Entry next) {}

  private @Nullable Entry first;

  /** Null if nothing is kept under the key. */
  public <T> @Nullable T get(Enum<?> key, Class<T> type) {
    for (Entry entry = first; entry != null; entry = entry.next) {
      if (entry.key == key) {
        return type.cast(entry.value);
      }
    }
    return null;
  }

  /** Keeps the value for a key that has none, and returns it. */
  public <T> T keep(Enum<?> key, T value) {
    first = new Entry(key, value, first);
    return value;
  }
}
