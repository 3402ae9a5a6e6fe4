package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.RangeAggregation;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.query.NumberQueries;
import dev.searchwright.query.Sortable;
import dev.searchwright.value.Range;
import java.util.Arrays;

/**
 * A number held as {@code BigInteger} or as a type of your own.
 *
 * @param <S> its scope
 * @param <V> the Java type of one of its values
 */
public class NumberField<S, V> extends ExactField<S, V>
    implements NumberQueries<S, V>,
        Sortable<S, V>,
        NumberAggregations<S, V>,
        SamplerAggregations<S, V> {
  /** For generated code. */
  public NumberField(Declaration declaration) {
    super(declaration);
  }

  /** A bucket for each of these ranges. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <N extends Number> RangeAggregation<S, Number, Range<N>> range(
      Range<N> first, Range<N>... more) {
    return range(Lists.prepend(first, Arrays.asList(more)));
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   * @param <V> the Java type of one of its values
   */
  public static class SearchOnly<S, V> extends ExactField<S, V> implements NumberQueries<S, V> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
