package dev.searchwright.field;

import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.query.Query;
import dev.searchwright.query.SimpleQuery;
import dev.searchwright.query.Sortable;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A number held as {@code BigDecimal}.
 *
 * @param <S> its scope
 */
public class DecimalField<S> extends PlainNumberField<S, BigDecimal>
    implements DoubleOperators<S, BigDecimal>,
        Sortable<S, BigDecimal>,
        NumberAggregations<S, BigDecimal> {
  /** For generated code. */
  public DecimalField(Declaration declaration) {
    super(declaration);
  }

  /** Matches any of the values. */
  public SimpleQuery<S> in(BigDecimal first, BigDecimal... more) {
    return in(Lists.plus(Arrays.asList(more), Checks.present(first, path())));
  }

  /** Matches the documents that {@code in} does not, those without a value among them. */
  public Query<S> notIn(BigDecimal first, BigDecimal... more) {
    return in(first, more).negate();
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, BigDecimal>
      implements DoubleOperators<S, BigDecimal> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }

    /** Matches any of the values. */
    public SimpleQuery<S> in(BigDecimal first, BigDecimal... more) {
      return in(Lists.plus(Arrays.asList(more), Checks.present(first, path())));
    }

    /** Matches the documents that {@code in} does not, those without a value among them. */
    public Query<S> notIn(BigDecimal first, BigDecimal... more) {
      return in(first, more).negate();
    }
  }
}
