package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code short}.
 *
 * @param <S> its scope
 */
public class ShortField<S> extends PlainNumberField<S, Short>
    implements IntOperators<S, Short>,
        Sortable<S, Short>,
        NumberAggregations<S, Short>,
        SamplerAggregations<S, Short> {
  /** For generated code. */
  public ShortField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Short> implements IntOperators<S, Short> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
