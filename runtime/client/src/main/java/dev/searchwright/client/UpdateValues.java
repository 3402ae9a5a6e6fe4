package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Signals;
import dev.searchwright.internal.schema.SpringEntity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;

/** Writes the values of a partial update as their fields store them. */
final class UpdateValues {
  private UpdateValues() {}

  static <V> Fragment stored(FieldModel<V> field, V value) {
    Checks.that(
        !SpringEntity.isForeign(field),
        field.path(),
        "has another type in its class than in the index: use a script, or index the whole document");
    if (field.type() == MappingType.DENSE_VECTOR && value instanceof float[] vector) {
      return vector(field, vector);
    }
    if (field.type() == MappingType.BINARY && value instanceof byte[] bytes) {
      return Fragment.of(Base64.getEncoder().encodeToString(bytes));
    }
    Checks.that(
        field.storage().codec() != null,
        field.path(),
        "is not a plain value: set the fields inside it, use a script, or index the whole document");
    if (field.type().isSignal()) {
      field.encode(value, signal -> Signals.indexed(field, (Number) signal, "a rank feature"));
    }
    if (value instanceof BigDecimal exact
        && Double.isFinite(exact.doubleValue())
        && BigDecimal.valueOf(exact.doubleValue()).compareTo(exact) != 0) {
      // The engine would store a JSON number as a double.
      return Fragment.of(field.codec().text(value));
    }
    if (value instanceof BigDecimal exact && field.entity() != null) {
      // As Spring stores it. Without a fraction, the engine could guess a whole type.
      return Fragment.of(Checks.finite(exact.doubleValue(), field.path()));
    }
    return field.encode(
        Checks.present(value, field.path() + ": an element"), field.codec()::stored);
  }

  private static Fragment vector(FieldModel<?> field, float[] vector) {
    String what = field.path() + ": the vector";
    String dimensions = field.parameters().text("dims");
    Checks.that(
        Integer.toString(vector.length).equals(dimensions),
        what,
        "must have " + dimensions + " dimensions, but has " + vector.length);
    for (float element : vector) {
      Checks.finite(element, what);
    }
    return Fragment.raw(Arrays.toString(vector).replace(" ", ""));
  }
}
