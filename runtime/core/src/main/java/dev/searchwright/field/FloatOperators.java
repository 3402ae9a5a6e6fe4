package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.query.Clause;
import dev.searchwright.query.NumberQueries;
import dev.searchwright.query.Query;
import dev.searchwright.query.SimpleQuery;

/**
 * The queries on a number, taking {@code float}.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface FloatOperators<S, V extends Number> extends NumberQueries<S, V> {
  /** Matches this value exactly. */
  default Clause<S, ?> eq(float value) {
    return eq(NumberOperands.box(this, value));
  }

  /** Matches values below this one. */
  default SimpleQuery<S> lt(float value) {
    return lt(NumberOperands.box(this, value));
  }

  /** Matches this value and those below it. */
  default SimpleQuery<S> lte(float value) {
    return lte(NumberOperands.box(this, value));
  }

  /** Matches values above this one. */
  default SimpleQuery<S> gt(float value) {
    return gt(NumberOperands.box(this, value));
  }

  /** Matches this value and those above it. */
  default SimpleQuery<S> gte(float value) {
    return gte(NumberOperands.box(this, value));
  }

  /** Matches values from one to the other, both included. */
  default SimpleQuery<S> between(float from, float to) {
    return between(NumberOperands.box(this, from), NumberOperands.box(this, to));
  }

  /** Matches any of the values; with none, nothing. */
  default SimpleQuery<S> in(float... values) {
    return in(NumberOperands.boxAll(this, Checks.present(values, path()).length, i -> values[i]));
  }

  /** Matches the documents that {@code eq} does not, those without a value among them. */
  default Query<S> ne(float value) {
    return eq(value).negate();
  }

  /** Matches the documents that {@code in} does not, those without a value among them. */
  default Query<S> notIn(float... values) {
    return in(values).negate();
  }
}
