package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code int}.
 *
 * @param <S> its scope
 */
public class IntField<S> extends PlainNumberField<S, Integer>
    implements IntOperators<S, Integer>,
        Sortable<S, Integer>,
        NumberAggregations<S, Integer>,
        SamplerAggregations<S, Integer> {
  /** For generated code. */
  public IntField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Integer>
      implements IntOperators<S, Integer> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
