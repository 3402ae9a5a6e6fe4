package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Predicate;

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
  public Fragment respelled(JsonIn in) {
    return stored(read(in));
  }

  /** The engines take an empty string for false. Jackson takes it for null, and 7 for true. */
  @Override
  public Predicate<JsonIn> misleading() {
    return in -> in.token().isNumeric() || (in.isString() && in.text().isEmpty());
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
