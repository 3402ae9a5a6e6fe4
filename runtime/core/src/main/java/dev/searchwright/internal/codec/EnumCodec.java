package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An enum, by the text or number that Jackson writes for each constant. Never by its position. */
final class EnumCodec<V> implements FieldCodec<V> {
  private final Class<V> type;
  private final List<String> texts;
  private final Map<String, V> constants = new HashMap<>();
  private final EnumAnnotations<V> annotations;

  /** Whether Jackson takes a JSON number for a constant's value rather than for its position. */
  private final boolean hasWholeValues;

  /** The codec of the numbers, if the field is mapped as a number. */
  private final @Nullable FieldCodec<?> numbers;

  private EnumCodec(
      Class<V> type,
      Function<V, String> text,
      @Nullable EnumAnnotations<V> annotations,
      @Nullable FieldCodec<?> numbers) {
    List<V> all = Arrays.asList(type.getEnumConstants());
    this.type = type;
    this.texts = Lists.map(all, text);
    this.annotations =
        annotations == null ? new EnumAnnotations<>(Map.of(), null, false) : annotations;

    this.numbers = numbers;
    this.hasWholeValues = annotations != null && all.stream().allMatch(EnumCodec::isWhole);
    all.forEach(constant -> constants.putIfAbsent(text(constant), constant));
    this.annotations.aliases().forEach(constants::putIfAbsent);
  }

  private static boolean isWhole(Object constant) {
    Object value = ConvertedCodec.convert(constant, Object.class);
    return value instanceof Integer || value instanceof Long || value instanceof Short;
  }

  static <V> FieldCodec<V> byName(Class<V> type) {
    return new EnumCodec<>(type, constant -> ((Enum<?>) constant).name(), null, null);
  }

  /** For an enum whose Jackson annotations give its texts. */
  static <V> FieldCodec<V> annotated(Class<V> type) {

    return new EnumCodec<>(
        type,
        constant -> ConvertedCodec.convert(constant, String.class),
        EnumAnnotations.of(type),
        null);
  }

  /** For an enum whose {@code @JsonValue} is mapped as a number. */
  static <V, N> FieldCodec<V> numbered(Class<V> type, Class<N> number, FieldCodec<N> numbers) {
    return new EnumCodec<>(
        type,
        constant -> numbers.text(ConvertedCodec.convert(constant, number)),
        EnumAnnotations.of(type),
        numbers);
  }

  @Override
  public Fragment stored(V value) {
    return numbers == null ? Fragment.of(text(value)) : Fragment.raw(text(value));
  }

  @Override
  public V read(JsonIn in) {
    V constant = find(in);
    if (constant == null && annotations.hasCreator()) {
      constant = ConvertedCodec.convert(in.text(), type);
    }
    return orFallback(constant, in);
  }

  private @Nullable V find(JsonIn in) {
    V constant = constants.get(in.text());
    return constant == null && numbers != null ? constants.get(number(numbers, in)) : constant;
  }

  private static <N> String number(FieldCodec<N> numbers, JsonIn in) {
    return numbers.text(numbers.read(in));
  }

  private V orFallback(@Nullable V constant, JsonIn in) {
    V chosen = constant == null ? annotations.fallback() : constant;
    if (chosen == null) {
      throw unknown(in);
    }
    return chosen;
  }

  private IllegalArgumentException unknown(JsonIn in) {
    return new IllegalArgumentException(
        "the stored value \""
            + in.text()
            + "\" is not one of "
            + type.getSimpleName()
            + " "
            + texts
            + "; add the constant, mark one with @JsonEnumDefaultValue, or correct the data");
  }

  @Override
  public Fragment respelled(JsonIn in) {
    if (numbers != null && in.isString() && in.text().isEmpty()) {
      return Fragment.raw("null");
    }
    V constant = find(in);
    if (constant == null && (annotations.hasCreator() || (in.isString() && !misleads(in)))) {
      // The enum's own method, or a mapper that ignores case, may know it.
      throw unknown(in);
    }
    return Fragment.of(text(orFallback(constant, in)));
  }

  @Override
  public @Nullable Predicate<JsonIn> misleading() {
    return annotations.hasCreator() ? null : this::misleads;
  }

  private boolean misleads(JsonIn in) {
    if (!in.isString() && !hasWholeValues) {
      return true;
    }
    String stored = in.text();
    if (constants.containsKey(stored)) {
      return false;
    }
    String trimmed = stored.trim();
    return numbers != null
        || !in.isString()
        || (!trimmed.isEmpty() && Character.isDigit(trimmed.charAt(0)));
  }

  @Override
  @SuppressWarnings(
      "EnumOrdinal") // The texts are in the constants' order, and never leave this JVM.
  public String text(V value) {
    return texts.get(((Enum<?>) value).ordinal());
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
