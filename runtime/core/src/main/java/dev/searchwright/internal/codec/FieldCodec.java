package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one JSON form of a field's values. A value that has none is refused with an {@link
 * IllegalArgumentException}, to which the field adds its name.
 */
public interface FieldCodec<V> {
  /** The value as a document holds it. Later changes to a mutable value do not show. */
  Fragment stored(V value);

  /** Reads a value of a document. */
  V read(JsonIn in);

  /** The value as a query or aggregation sends it. */
  default Fragment operand(V value) {
    return stored(value);
  }

  /** Reads a bucket key, or any other value that the engine takes from its index. */
  default V readKey(JsonIn in) {
    return read(in);
  }

  /** The stored form as plain text, as in a document id. */
  default String text(V value) {
    return Json.plain(stored(value));
  }

  /** The view of a date field's values as instants; null for any other field. */
  default @Nullable Timeline<V> timeline() {
    return null;
  }

  /**
   * A stored string, number or boolean in the spelling that is bound as what the engine indexed:
   * JSON null if it indexed nothing.
   */
  default Fragment respelled(JsonIn in) {
    return Fragment.raw(in.rawValue());
  }

  /**
   * Tells the stored strings, numbers and booleans that Jackson would bind without complaint, but
   * not as what the engine indexed. Null if there are none.
   */
  default @Nullable Predicate<JsonIn> misleading() {
    return null;
  }

  /** Whether Jackson by itself writes and reads these values as this codec does. */
  default boolean isNativeToJackson() {
    return false;
  }
}
