package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.NumberedEnum;
import dev.searchwright.value.Range;

/**
 * Queries for values that have an order. On a list, one matching element is enough.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface RangeQueries<S, V> extends ExactQueries<S, V> {
  /** Matches values below this one. */
  default SimpleQuery<S> lt(V value) {
    return bounded("lt", value);
  }

  /** Matches this value and those below it. */
  default SimpleQuery<S> lte(V value) {
    return bounded("lte", value);
  }

  /** Matches values above this one. */
  default SimpleQuery<S> gt(V value) {
    return bounded("gt", value);
  }

  /** Matches this value and those above it. */
  default SimpleQuery<S> gte(V value) {
    return bounded("gte", value);
  }

  /** Matches values from one to the other, both included. */
  default SimpleQuery<S> between(V from, V to) {
    FieldModel<V> field = FieldModel.of(this);
    if (NumberedEnum.of(field) != null) {
      return within(Range.between(field.encode(from, end -> end), field.encode(to, end -> end)));
    }
    Fragment lower = DateOperands.bound(field, from);
    // Options copies nothing if each name sorts before those that it has.
    return SimpleQuery.range(
        field, Options.NONE.with("lte", DateOperands.bound(field, to)).with("gte", lower));
  }

  /** Matches values in a span. With neither end, that is every document with a value. */
  default SimpleQuery<S> within(Range<V> range) {
    FieldModel<V> field = FieldModel.of(this);
    Checks.present(range, field.path());
    NumberedEnum<V> order = NumberedEnum.of(field);
    if (order != null && (range.from() != null || range.to() != null)) {
      return in(order.between(range.from(), range.includesFrom(), range.to(), range.includesTo()));
    }
    return SimpleQuery.range(
        field, RangeCodec.bounds(range, end -> DateOperands.bound(field, end)));
  }

  private SimpleQuery<S> bounded(String operator, V value) {
    FieldModel<V> field = FieldModel.of(this);
    if (NumberedEnum.of(field) != null) {
      V end = field.encode(value, given -> given);
      boolean included = operator.endsWith("e");
      return within(
          operator.startsWith("g")
              ? new Range<>(end, included, null, false)
              : new Range<>(null, false, end, included));
    }
    return SimpleQuery.range(field, Options.NONE.with(operator, DateOperands.bound(field, value)));
  }
}
