package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An enum, by the text that Jackson writes for each constant. */
public final class EnumCodec<V> implements FieldCodec<V> {
  private final Class<V> type;
  private final List<String> texts;
  private final Map<String, V> constants = new HashMap<>();

  private EnumCodec(Class<V> type, Function<V, String> text) {
    this.type = type;
    this.texts = Lists.map(Arrays.asList(type.getEnumConstants()), text);
    for (V constant : type.getEnumConstants()) {
      constants.putIfAbsent(text(constant), constant);
    }
  }

  static <V> FieldCodec<V> byName(Class<V> type) {
    return new EnumCodec<>(type, constant -> ((Enum<?>) constant).name());
  }

  /** For an enum whose Jackson annotations give its texts. */
  public static <V> FieldCodec<V> annotated(Class<V> type) {
    return new EnumCodec<>(type, constant -> ConvertedCodec.convert(constant, String.class));
  }

  @Override
  public Fragment stored(V value) {
    return Fragment.of(text(value));
  }

  @Override
  public V read(JsonIn in) {
    V constant = constants.get(in.text());
    if (constant == null) {
      throw new IllegalArgumentException(
          "the stored value \""
              + in.text()
              + "\" is not one of "
              + type.getSimpleName()
              + " "
              + texts
              + "; add the constant, or correct the data");
    }
    return constant;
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
