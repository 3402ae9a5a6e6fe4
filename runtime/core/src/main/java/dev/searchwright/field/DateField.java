package dev.searchwright.field;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.RangeAggregation;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.query.DateQueries;
import dev.searchwright.query.Sortable;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Range;
import java.util.Arrays;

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

  /** A bucket for each of these ranges. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RangeAggregation<S, V, Range<V>> dateRange(Range<V> first, Range<V>... more) {
    return dateRange(Lists.prepend(first, Arrays.asList(more)));
  }

  /** A bucket for each of these ranges, which the engine works out. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RangeAggregation<S, V, Range<DateMath>> dateMathRange(
      Range<DateMath> first, Range<DateMath>... more) {
    return dateMathRange(Lists.prepend(first, Arrays.asList(more)));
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
