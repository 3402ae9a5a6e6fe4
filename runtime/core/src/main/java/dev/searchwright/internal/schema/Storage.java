package dev.searchwright.internal.schema;

import dev.searchwright.internal.codec.FieldCodec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a field's values are held in Java and in JSON.
 *
 * @param type the class of one value
 * @param codec null for an object, and for a value that only Jackson handles
 * @param isList whether the property is a collection or array
 * @param members the Java properties, given where the codec is not the default for the type
 */
public record Storage<V>(
    Class<V> type, @Nullable FieldCodec<V> codec, List<Member> members, boolean isList) {
  /** A property of a class, by its JSON name before and after {@code @JsonUnwrapped} changes it. */
  public record Member(Class<?> owner, String ownName, String storedName) {
    public boolean isNamed(String name) {
      return name.equals(ownName) || name.equals(storedName);
    }
  }
}
