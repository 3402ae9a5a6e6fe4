package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.BeanProperty;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a document's {@code @Id} property and its {@code _id}.
 *
 * @param properties the property in each class that a document can be
 */
record DocumentId(FieldModel<?> field, List<BeanProperty> properties) {
  /** The text of a document's id; null if it has none. */
  @Nullable String of(Object document) {
    for (BeanProperty property : properties) {
      if (property.getMember().getDeclaringClass().isInstance(document)) {
        return text(field.typed(), content(property.getMember().getValue(document)));
      }
    }
    return null;
  }

  /**
   * A written document without the id. The mapper cannot leave it out, as the same class may also
   * be embedded in the document, where its id is a property like any other.
   */
  byte[] removeFrom(byte[] document) {
    JsonIn in = JsonIn.again(new String(document, StandardCharsets.UTF_8));
    return Json.bytes(
        out -> {
          out.begin();
          for (String name = in.firstMember(); name != null; name = in.nextMember()) {
            if (name.equals(field.name())) {
              in.skip();
            } else {
              out.name(name).copy(in);
            }
          }
          out.end();
        },
        null);
  }

  /** Whether the property holds any {@code _id} as it is. */
  boolean isText() {
    return field.typed().storage().type() == String.class;
  }

  /**
   * The JSON that the property has for an {@code _id}. It is null if no value is written under that
   * id, as when the engine made one up for a document whose number was null.
   *
   * @throws Misfit instead, if the property cannot be null or is all that holds the id
   */
  @Nullable String json(String id) {
    String json = isText() ? Json.text(Fragment.of(id), null) : json(field.typed(), id);
    if (json == null
        && (field.isIdOnly()
            || properties.stream().anyMatch(each -> each.getType().isPrimitive()))) {
      throw new Misfit(
          field.path(),
          "the _id \""
              + id
              + "\" is not a "
              + field.typed().storage().type().getSimpleName()
              + "; declare the @Id as a String");
    }
    return json;
  }

  private static <V> @Nullable String json(FieldModel<V> field, String id) {
    try {
      V value = field.codec().read(Json.read(Fragment.of(id)));
      return field.codec().text(value).equals(id)
          ? Json.text(field.codec().stored(value), null)
          : null;
    } catch (RuntimeException notOfThisType) {
      return null;
    }
  }

  private static <V> @Nullable String text(FieldModel<V> field, @Nullable Object id) {
    Class<V> type = field.storage().type();
    Object value = id == null || type.isInstance(id) ? id : KotlinClasses.unboxed(id);
    return value == null ? null : field.codec().text(type.cast(value));
  }

  /** What an optional of any kind holds; any other value as it is. */
  static @Nullable Object content(@Nullable Object id) {
    if (id instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    if (id instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    }
    if (id instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return id instanceof Optional<?> optional ? optional.orElse(null) : id;
  }
}
