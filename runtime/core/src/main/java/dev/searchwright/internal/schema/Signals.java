package dev.searchwright.internal.schema;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of rank features and sparse vectors, which the engines keep as floats above zero. */
public final class Signals {
  private Signals() {}

  /** Whether a smaller value ranks higher. The engines then index its reciprocal. */
  public static boolean isInverse(FieldModel<?> field) {
    return "false".equals(field.parameters().text("positive_score_impact"));
  }

  /** The float that the engines index for a value. One that they would refuse is refused. */
  public static float indexed(FieldModel<?> field, Number value, String what) {
    float indexed = isInverse(field) ? 1 / value.floatValue() : value.floatValue();
    if (!(indexed >= Float.MIN_NORMAL && indexed <= Float.MAX_VALUE)) {
      throw new IllegalArgumentException(
          what + " must be above 0 and within a float's range, but is " + value);
    }
    return indexed;
  }

  /** Refuses a number, or a map with one, that the field cannot hold. */
  public static void check(FieldModel<?> field, Object value) {
    if (value instanceof Map<?, ?> weights) {
      weights.forEach(
          (key, weight) -> {
            if (weight instanceof Number number) {
              check(field, number, key);
            }
          });
    } else if (value instanceof Number number) {
      check(field, number, null);
    }
  }

  private static void check(FieldModel<?> field, Number value, @Nullable Object key) {
    try {
      indexed(field, value, "");
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          key == null
              ? "a rank feature" + e.getMessage() + ". For no value use null, in a boxed type"
              : "the value of \""
                  + key
                  + "\""
                  + e.getMessage()
                  + ". For no value leave the key out",
          e);
    }
  }
}
