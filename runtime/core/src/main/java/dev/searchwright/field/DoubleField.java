package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code double}.
 *
 * @param <S> its scope
 */
public class DoubleField<S> extends PlainNumberField<S, Double>
    implements DoubleOperators<S, Double>, Sortable<S, Double>, NumberAggregations<S, Double> {
  /** For generated code. */
  public DoubleField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Double>
      implements DoubleOperators<S, Double> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
