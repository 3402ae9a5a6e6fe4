package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.util.Converter;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds out whether a mapper writes a property's values as the field's queries send them. */
final class ValueCheck {
  private ValueCheck() {}

  static <V> Optional<String> difference(
      FieldModel<V> field, BeanProperty property, JavaType type, SerializerProvider provider)
      throws JsonMappingException {
    JsonSerializer<Object> serializer = provider.findValueSerializer(type, property);
    AnnotationIntrospector annotations = provider.getAnnotationIntrospector();
    AnnotatedMember member = property.getMember();
    // Each is a class or an instance.
    List<@Nullable Object> chosen =
        Arrays.asList(
            serializer,
            annotations.findSerializer(member),
            annotations.findContentSerializer(member),
            annotations.findSerializationConverter(member),
            annotations.findSerializationContentConverter(member));
    boolean isNative = field.codec().isNativeToJackson();
    for (Object choice : chosen) {
      String name =
          choice == null
              ? ""
              : (choice instanceof Class<?> named ? named : choice.getClass()).getName();
      if (choice != null
          && !(choice instanceof CodecSerializer)
          && !(isNative && name.startsWith("com.fasterxml.jackson."))) {
        return Optional.of(
            "queries send the plain value, but the mapper writes it with "
                + name
                + "; use a @Codec or @DateTime instead");
      }
    }
    Class<?> held =
        annotations.findSerializationConverter(member) instanceof Converter<?, ?> boxing
            ? KotlinClasses.boxedBy(boxing)
            : DocumentIntrospector.content(property.getType()).getRawClass();
    if (held != field.storage().type() && KotlinClasses.hasOwnForm(held)) {
      return Optional.of(
          "the value class "
              + held.getName()
              + " is written as its @JsonValue, but queries send what it wraps; use the plain type, or a data class with a @Codec");
    }
    for (V sample : isNative ? samples(field.storage().type()) : List.<V>of()) {
      // The engines take 1 and "1" alike.
      String queried = Json.plain(field.codec().stored(sample));
      String stored = Json.unquoted(write(sample, serializer, provider));
      if (!stored.equals(queried)) {
        return Optional.of("queries send " + queried + ", but the mapper writes " + stored);
      }
    }
    return Optional.empty();
  }

  /** Values of the types whose form a mapper's features and formats can change. */
  private static <V> List<V> samples(Class<V> type) {
    if (type.isEnum()) {
      return List.of(type.getEnumConstants());
    }
    return type == UUID.class
        ? List.of(type.cast(new UUID(1, 2)))
        : type == Boolean.class ? List.of(type.cast(true)) : List.of();
  }

  private static <V> String write(
      V value, JsonSerializer<Object> serializer, SerializerProvider provider) {
    StringWriter json = new StringWriter();
    try (JsonGenerator generator = new JsonFactory().createGenerator(json)) {
      serializer.serialize(value, generator, provider);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.toString();
  }
}
