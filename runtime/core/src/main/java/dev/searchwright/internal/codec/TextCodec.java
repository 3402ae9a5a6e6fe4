package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/** A value that is stored as its text. */
record TextCodec<V>(Function<V, String> format, Function<String, V> parse)
    implements FieldCodec<V> {
  @Override
  public Fragment stored(V value) {
    return Fragment.of(text(value));
  }

  @Override
  public V read(JsonIn in) {
    return parse.apply(in.text());
  }

  @Override
  public Fragment respelled(JsonIn in) {
    return Fragment.of(in.text());
  }

  @Override
  public String text(V value) {
    return format.apply(value);
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
