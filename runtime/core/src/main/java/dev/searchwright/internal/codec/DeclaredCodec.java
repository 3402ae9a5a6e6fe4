package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Options;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.Range;
import dev.searchwright.value.ValueCodec;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a field's codec from what generated code declares.
 *
 * @param parameters those of its mapping
 * @param datePatterns a date's formats, the one to write first; empty for the default
 */
public record DeclaredCodec(Indexed indexed, Options parameters, List<String> datePatterns) {
  /** What the engine makes of a value, where the Java type leaves that open. */
  public enum Indexed {
    DATE,
    ADDRESS,
    TEXT,
    AS_TYPED
  }

  /**
   * The codec of a type; null for one that is only stored.
   *
   * @param stored the built-in type that each value, or each end of a range, is written as
   * @param conversion the user's codec to that type; null if Jackson converts
   */
  public @Nullable FieldCodec<?> of(
      Class<?> type, @Nullable Class<?> stored, @Nullable ValueCodec<?, ?> conversion) {
    return stored == null ? builtIn(type) : converted(type, stored, conversion);
  }

  private @Nullable FieldCodec<?> builtIn(Class<?> type) {
    if (indexed == Indexed.DATE) {
      DateFormats formats = new DateFormats(datePatterns, parameters);
      DateType<?> date = DateType.of(type);
      if (date != null) {
        return new DateCodec<>(date, formats);
      }
      if (type == String.class || type == Long.class) {
        return type == String.class ? new DateTextCodec(formats) : new DateNumberCodec(formats);
      }
    }
    if (type == String.class && indexed == Indexed.ADDRESS) {
      return IpCodec.TEXT;
    }
    if (type == CompletionInput.class) {
      return CompletionCodec.of(parameters);
    }
    if (type.isEnum()) {
      return EnumCodec.byName(type);
    }
    FieldCodec<?> codec = Codecs.of(type, datePatterns);
    return codec instanceof NumberCodec<?> number && indexed == Indexed.TEXT
        ? number.asKeyword()
        : codec;
  }

  @SuppressWarnings("unchecked") // The processor has checked the codec's type arguments.
  private <V, T> FieldCodec<?> converted(
      Class<V> type, Class<T> stored, @Nullable ValueCodec<?, ?> conversion) {
    FieldCodec<T> storage = (FieldCodec<T>) Objects.requireNonNull(builtIn(stored));
    if (conversion != null) {
      return ConvertedCodec.declared((ValueCodec<V, T>) conversion, storage);
    }
    if (type == Range.class) {
      return new RangeCodec<>(storage);
    }
    if (!type.isEnum()) {
      return ConvertedCodec.byJackson(type, stored, storage);
    }
    return storage instanceof NumberCodec
        ? EnumCodec.numbered(type, stored, storage)
        : EnumCodec.annotated(type);
  }
}
