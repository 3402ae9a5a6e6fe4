package dev.searchwright.value;

/**
 * Stores a type of your own as text, a number or a date. Name it with {@code @Codec}. The one codec
 * writes documents and query values and reads hits and bucket keys. It must be thread-safe, and
 * keep the order of values if you use ranges or sorting.
 *
 * @param <V> your type
 * @param <T> the stored type, which decides the mapping
 */
public interface ValueCodec<V, T> {
  /** The stored form of a value. */
  T encode(V value);

  /** The value of a stored form. */
  V decode(T stored);
}
