package dev.searchwright.field;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.query.DateQueries;
import dev.searchwright.query.Sortable;

/**
 * A {@code date} or {@code date_nanos}.
 *
 * @param <S> its scope
 * @param <V> the Java type of one of its values
 */
public class DateField<S, V> extends ExactField<S, V>
    implements DateQueries<S, V>, Sortable<S, V>, DateAggregations<S, V> {
  /** For generated code. */
  public DateField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   * @param <V> the Java type of one of its values
   */
  public static class SearchOnly<S, V> extends ExactField<S, V> implements DateQueries<S, V> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
