package dev.searchwright.internal.spring;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.searchwright.internal.spring.Marks.Mark;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A property of an entity, as Jackson's serializers of its values see it. */
@SuppressWarnings("serial") // It is never serialized.
final class EntityProperty extends BeanProperty.Std {
  /** Where Spring's snake case starts a new word. */
  private static final String WORD_START =
      "(?<!^|[\\p{Lu}\\P{InBasicLatin}_$])(?=[\\p{Lu}\\P{InBasicLatin}])"
          + "|(?<!^)(?=[\\p{Lu}\\P{InBasicLatin}]\\p{Ll})";

  final String javaName;
  final Marks marks;
  final boolean isRead;

  private final boolean isWritten;
  private final boolean keepsNull;
  private final boolean keepsEmpty;
  private final @Nullable Conversion conversion;
  private final Map<Class<?>, JsonSerializer<Object>> serializers = new ConcurrentHashMap<>();
  private volatile @Nullable JsonDeserializer<Object> deserializer;

  /**
   * Takes the field or getter that gives the value.
   *
   * @param document the {@code @Document} of its class
   */
  EntityProperty(
      String javaName,
      JavaType type,
      AnnotatedMember member,
      Marks marks,
      Optional<Mark> document,
      boolean isSnakeCase) {
    super(
        PropertyName.construct(
            givenName(marks).orElseGet(() -> isSnakeCase ? snakeCase(javaName) : javaName)),
        type,
        null,
        member,
        PropertyMetadata.STD_OPTIONAL);
    this.javaName = javaName;
    this.marks = marks;
    boolean isId =
        marks.has(Marks.DATA + "Id")
            || (javaName.matches("id|document") && givenName(marks).isEmpty());
    this.isRead = !marks.has(Marks.SEARCH + "WriteOnlyProperty");
    this.isWritten =
        !marks.has(Marks.DATA + "ReadOnlyProperty")
            && (!isId || flag(document, "storeIdInSource", true))
            && (!marks.has(Marks.DATA + "Version") || flag(document, "storeVersionInSource", true));
    this.keepsNull = flag(mainField(marks), "storeNullValue", false);
    this.keepsEmpty = flag(mainField(marks), "storeEmptyValue", true);
    this.conversion = Conversion.of(marks, type);
  }

  private static boolean flag(Optional<Mark> mark, String member, boolean otherwise) {
    return mark.map(present -> present.is(member, otherwise)).orElse(otherwise);
  }

  private static Optional<Mark> mainField(Marks marks) {
    return marks
        .find(Marks.SEARCH + "Field")
        .or(
            () ->
                marks
                    .find(Marks.SEARCH + "MultiField")
                    .map(multi -> new Mark(multi.get("mainField", Annotation.class))));
  }

  private static Optional<String> givenName(Marks marks) {
    return mainField(marks)
        .map(field -> field.text("name").isBlank() ? field.text("value") : field.text("name"))
        .filter(name -> !name.isBlank());
  }

  private static String snakeCase(String name) {
    return name.replaceAll(WORD_START, "_").toLowerCase(Locale.ROOT);
  }

  /** The type inside any collections, arrays and maps. */
  JavaType content() {
    JavaType type = getType();
    while (type.isContainerType()) {
      type = type.getContentType();
    }
    return type;
  }

  @Nullable Object get(Object entity) {
    return getMember().getValue(entity);
  }

  /** Writes its name and value, unless Spring leaves them out. */
  void write(Object entity, JsonGenerator out, SerializerProvider provider) throws IOException {
    if (!isWritten) {
      return;
    }
    Object value = get(entity);
    if (value == null ? !keepsNull : !keepsEmpty && isEmpty(value)) {
      return;
    }
    out.writeFieldName(getName());
    Object stored = value == null || conversion == null ? value : conversion.write(value);
    if (stored == null) {
      out.writeNull();
      return;
    }
    JsonSerializer<Object> serializer = serializers.get(stored.getClass());
    if (serializer == null) {
      serializer =
          conversion == null && getType().hasGenericTypes()
              ? provider.findValueSerializer(
                  provider.constructSpecializedType(getType(), stored.getClass()), this)
              : provider.findValueSerializer(stored.getClass(), this);
      serializers.put(stored.getClass(), serializer);
    }
    serializer.serialize(stored, out, provider);
  }

  private static boolean isEmpty(Object value) {
    return value.equals("")
        || (value instanceof Collection<?> elements && elements.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }

  /** Reads the value that the parser is at. */
  @Nullable Object read(JsonParser in, DeserializationContext context) throws IOException {
    if (in.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    JsonDeserializer<Object> known = deserializer;
    if (known == null) {
      known =
          context.findContextualValueDeserializer(
              conversion == null ? getType() : conversion.stored(), this);
      deserializer = known;
    }
    Object stored = known.deserialize(in, context);
    return stored == null || conversion == null ? stored : conversion.read(stored);
  }
}
