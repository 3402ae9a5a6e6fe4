package dev.searchwright.internal.codec;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A number type. A stored fraction is cut off a whole number, as the engines do. Anywhere else a
 * whole number is converted exactly or refused.
 */
public final class NumberCodec<V extends Number> implements FieldCodec<V> {
  private final Class<V> type;

  /** Whether the engine indexes the stored text, and so cuts nothing off. */
  private final boolean isKeyword;

  private NumberCodec(Class<V> type, boolean isKeyword) {
    this.type = type;
    this.isKeyword = isKeyword;
  }

  NumberCodec<V> asKeyword() {
    return new NumberCodec<>(type, true);
  }

  static @Nullable NumberCodec<?> of(Class<?> type) {
    boolean known = Number.class.isAssignableFrom(type) && type.getName().startsWith("java.");
    return known ? new NumberCodec<>(type.asSubclass(Number.class), false) : null;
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
    String text = in.text();
    try {
      if (type == Double.class || type == Float.class) {
        return type == Float.class
            ? type.cast(Float.valueOf(text))
            : type.cast(Double.valueOf(text));
      }
      // The engines widen a JSON number with a fraction to a double before they cut it.
      BigDecimal number =
          type == Long.class && in.token() == JsonToken.VALUE_NUMBER_FLOAT
              ? new BigDecimal(in.doubleValue())
              : decimal(text);
      if (type == BigDecimal.class) {
        return type.cast(number);
      }
      // Expanding a huge exponent would take all memory.
      long wholeDigits = (long) number.precision() - number.scale();
      Checks.that(wholeDigits < 400 || number.signum() == 0, text, "is out of range");
      return convert(
          isKeyword
              ? number
              : wholeDigits <= 0 || number.signum() == 0
                  ? BigDecimal.ZERO
                  : number.setScale(0, RoundingMode.DOWN));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a number", e);
    }
  }

  /** The engines also take what Java does for a double: spaces, a suffix and hexadecimal. */
  private static BigDecimal decimal(String text) {
    try {
      return new BigDecimal(text.trim());
    } catch (NumberFormatException e) {
      return BigDecimal.valueOf(Double.parseDouble(text));
    }
  }

  @Override
  public Fragment respelled(JsonIn in) {
    if (in.isString() && in.text().isEmpty()) {
      return Fragment.raw("null");
    }
    V number = read(in);
    return in.token().isNumeric() && type == BigDecimal.class
        ? Fragment.raw(in.text())
        : stored(number);
  }

  /** Jackson takes 200 for the byte -56, and would cut a fraction off a keyword. */
  @Override
  public @Nullable Predicate<JsonIn> misleading() {
    if (type == Byte.class) {
      return in ->
          in.token() != JsonToken.VALUE_NUMBER_INT || Math.abs(in.doubleValue()) > Byte.MAX_VALUE;
    }
    return isKeyword ? in -> in.token() == JsonToken.VALUE_NUMBER_FLOAT : null;
  }

  @Override
  public V readKey(JsonIn in) {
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
