package dev.searchwright.field;

import dev.searchwright.aggregation.IpAggregations;
import dev.searchwright.query.IpQueries;
import dev.searchwright.query.Sortable;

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
