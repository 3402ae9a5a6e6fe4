package dev.searchwright.field;

import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.query.Sortable;

/**
 * A {@code boolean}.
 *
 * @param <S> its scope
 */
public class BooleanField<S> extends ExactField<S, Boolean>
    implements Sortable<S, Boolean>, ValueAggregations<S, Boolean> {
  /** For generated code. */
  public BooleanField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends ExactField<S, Boolean> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
