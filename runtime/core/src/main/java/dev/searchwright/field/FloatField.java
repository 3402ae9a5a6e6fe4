package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code float}.
 *
 * @param <S> its scope
 */
public class FloatField<S> extends PlainNumberField<S, Float>
    implements FloatOperators<S, Float>, Sortable<S, Float>, NumberAggregations<S, Float> {
  /** For generated code. */
  public FloatField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Float>
      implements FloatOperators<S, Float> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
