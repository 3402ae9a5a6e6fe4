package dev.searchwright.query;

/**
 * Which of a document's several values it is sorted by.
 *
 * @param <V> the values that it works on
 */
@SuppressWarnings("UnusedTypeParameter") // It keeps AVG off fields that are not numbers.
public final class SortMode<V> {
  /** The smallest. */
  public static final SortMode<Object> MIN = new SortMode<>("min", false);

  /** The largest. */
  public static final SortMode<Object> MAX = new SortMode<>("max", false);

  /** Their sum. */
  public static final SortMode<Number> SUM = new SortMode<>("sum", true);

  /** Their average, rounded on a field of whole numbers. */
  public static final SortMode<Number> AVG = new SortMode<>("avg", true);

  /** Their median, rounded on a field of whole numbers. */
  public static final SortMode<Number> MEDIAN = new SortMode<>("median", true);

  private final String name;
  final boolean computes;

  private SortMode(String name, boolean computes) {
    this.name = name;
    this.computes = computes;
  }

  /** Returns the name in the JSON. */
  @Override
  public String toString() {
    return name;
  }
}
