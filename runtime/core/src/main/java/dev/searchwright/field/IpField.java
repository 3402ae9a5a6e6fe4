package dev.searchwright.field;

import dev.searchwright.aggregation.IpAggregations;
import dev.searchwright.aggregation.RangeAggregation;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.query.IpQueries;
import dev.searchwright.query.Sortable;
import dev.searchwright.value.Range;
import java.util.Arrays;

/**
 * An {@code ip} address.
 *
 * @param <S> its scope
 * @param <V> the Java type of one of its values
 */
public class IpField<S, V> extends ExactField<S, V>
    implements IpQueries<S, V>, Sortable<S, V>, IpAggregations<S, V> {
  /** For generated code. */
  public IpField(Declaration declaration) {
    super(declaration);
  }

  /** A bucket for each of these ranges. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RangeAggregation<S, V, Range<V>> ipRange(Range<V> first, Range<V>... more) {
    return ipRange(Lists.prepend(first, Arrays.asList(more)));
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   * @param <V> the Java type of one of its values
   */
  public static class SearchOnly<S, V> extends ExactField<S, V> implements IpQueries<S, V> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
