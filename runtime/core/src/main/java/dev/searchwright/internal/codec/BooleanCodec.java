package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;

/** A boolean, which bucket keys give as 0 or 1. */
final class BooleanCodec implements FieldCodec<Boolean> {
  @Override
  public Fragment stored(Boolean value) {
    return Fragment.of(value);
  }

  @Override
  public Boolean read(JsonIn in) {
    return switch (in.text()) {
      case "true", "1" -> true;
      case "false", "0", "" -> false;
      default -> throw new IllegalArgumentException("\"" + in.text() + "\" is not a boolean");
    };
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
