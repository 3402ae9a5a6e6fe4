package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A number type. Whole numbers are converted exactly or refused. */
public final class NumberCodec<V extends Number> implements FieldCodec<V> {
  private final Class<V> type;

  private NumberCodec(Class<V> type) {
    this.type = type;
  }

  static @Nullable NumberCodec<?> of(Class<?> type) {
    boolean known = Number.class.isAssignableFrom(type) && type.getName().startsWith("java.");
    return known ? new NumberCodec<>(type.asSubclass(Number.class)) : null;
  }

  @Override
  public Fragment stored(V value) {
    if (value instanceof Double) {
      return Fragment.of(Checks.finite(value.doubleValue(), "the value"));
    }
    if (value instanceof Float) {
      Checks.finite(value.doubleValue(), "the value");
    }
    if (value instanceof Float || value instanceof BigDecimal || value instanceof BigInteger) {
      return Fragment.raw(text(value));
    }
    return Fragment.of(value.longValue());
  }

  @Override
  public V read(JsonIn in) {
    if (type == Double.class) {
      return type.cast(in.doubleValue());
    }
    if (type == Float.class) {
      return type.cast((float) in.doubleValue());
    }
    String digits = in.text();
    // Expanding a huge exponent would take all memory.
    BigDecimal number = new BigDecimal(digits);
    Checks.that(Math.abs((long) number.scale()) < 400, digits, "is out of range");
    return convert(number);
  }

  /** The same number in this codec's type. */
  public V convert(BigDecimal number) {
    try {
      return type.cast(exact(number));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(number + " does not fit in " + type.getSimpleName(), e);
    }
  }

  private Number exact(BigDecimal number) {
    return switch (type.getSimpleName()) {
      case "Long" -> Long.valueOf(number.longValueExact());
      case "Integer" -> Integer.valueOf(number.intValueExact());
      case "Short" -> Short.valueOf(number.shortValueExact());
      case "Byte" -> Byte.valueOf(number.byteValueExact());
      case "Double" -> Double.valueOf(number.doubleValue());
      case "Float" -> Float.valueOf(number.floatValue());
      case "BigInteger" -> number.toBigIntegerExact();
      default -> number;
    };
  }

  @Override
  public String text(V value) {
    return JsonOut.digits(value);
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
