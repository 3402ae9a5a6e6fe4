package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.query.Sortable;

/**
 * A number held as {@code byte}.
 *
 * @param <S> its scope
 */
public class ByteField<S> extends PlainNumberField<S, Byte>
    implements IntOperators<S, Byte>,
        Sortable<S, Byte>,
        NumberAggregations<S, Byte>,
        SamplerAggregations<S, Byte> {
  /** For generated code. */
  public ByteField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, Byte> implements IntOperators<S, Byte> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
