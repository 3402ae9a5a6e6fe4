package dev.searchwright.query;

import dev.searchwright.value.DateMath;

/**
 * Queries on dates. Bounds are sent at full precision, and local types count as UTC.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface DateQueries<S, V> extends RangeQueries<S, V> {
  /** Matches dates before this moment. */
  default DateMathQuery<S> lt(DateMath moment) {
    return DateMathQuery.on(this).bounded("lt", moment);
  }

  /** Matches this moment and dates before it. */
  default DateMathQuery<S> lte(DateMath moment) {
    return DateMathQuery.on(this).bounded("lte", moment);
  }

  /** Matches dates after this moment. */
  default DateMathQuery<S> gt(DateMath moment) {
    return DateMathQuery.on(this).bounded("gt", moment);
  }

  /** Matches this moment and dates after it. */
  default DateMathQuery<S> gte(DateMath moment) {
    return DateMathQuery.on(this).bounded("gte", moment);
  }

  /** Matches dates from one moment to the other, both included. */
  default DateMathQuery<S> between(DateMath from, DateMath to) {
    return gte(from).bounded("lte", to);
  }
}
