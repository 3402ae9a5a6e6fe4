package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.RangeAggregation;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.value.Range;
import java.util.Arrays;

/**
 * The base of the numbers that are compared with primitives and can be aggregated.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public abstract class PlainNumberField<S, V extends Number> extends Descriptor<S, V>
    implements NumberAggregations<S, V> {
  PlainNumberField(Declaration declaration) {
    super(declaration);
  }

  /** A bucket for each of these ranges. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <N extends Number> RangeAggregation<S, Number, Range<N>> range(
      Range<N> first, Range<N>... more) {
    return range(Lists.prepend(first, Arrays.asList(more)));
  }
}
