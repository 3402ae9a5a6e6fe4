package dev.searchwright.aggregation;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A result that is several numbers. It is equal by value.
 *
 * @param <K> what tells the numbers apart
 */
abstract class Figures<K> {
  /** Filled while the result is constructed. */
  final Map<K, Double> figures = new TreeMap<>();

  Figures() {}

  final OptionalDouble figure(K key) {
    Double figure = figures.get(key);
    return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Figures<?> that
        && that.getClass() == getClass()
        && figures.equals(that.figures);
  }

  @Override
  public int hashCode() {
    return figures.hashCode();
  }

  /** Returns the figures by the engine's names. */
  @Override
  public String toString() {
    return figures.toString();
  }
}
