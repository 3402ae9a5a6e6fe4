package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.NumberCodec;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns primitives into a number field's own type. */
final class NumberOperands {
  private NumberOperands() {}

  @SuppressWarnings("unchecked") // Tested against the field's own class.
  static <V extends Number> V box(Field<?, V> descriptor, Number value) {
    FieldModel<V> field = FieldModel.of(descriptor);
    if (field.storage().type().isInstance(value)) {
      return (V) value;
    }
    Checks.finite(value.doubleValue(), field.path());
    return field.encode(
        value,
        number -> ((NumberCodec<V>) field.codec()).convert(new BigDecimal(number.toString())));
  }

  static <V extends Number> List<V> boxAll(
      Field<?, V> descriptor, int count, IntFunction<Number> values) {
    return IntStream.range(0, count).mapToObj(i -> box(descriptor, values.apply(i))).toList();
  }
}
