package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code long}.
 *
 * @param <S> its scope
 */
public class LongField<S> extends PlainNumberField<S, Long>
    implements LongOperators<S, Long>,
        Sortable<S, Long>,
        NumberAggregations<S, Long>,
        SamplerAggregations<S, Long> {
  /** For generated code. */
  public LongField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Long> implements LongOperators<S, Long> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
