package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.searchwright.internal.codec.DateNumberCodec;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.Storage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes each {@code long} that is mapped as a date with its codec. That goes by the property, as
 * the class's other numbers should not pay for it.
 */
final class DateNumbers extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final transient List<Storage<?>> dates;

  DateNumbers(List<Storage<?>> dates) {
    this.dates = dates;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    for (BeanPropertyWriter property : properties) {
      if (!property.hasSerializer() && !property.getType().isMapLikeType()) {
        Storage<?> date =
            CodecChoice.find(
                dates, property.getName(), property.getMember().getDeclaringClass(), config);
        if (date != null && date.codec() instanceof DateNumberCodec codec) {
          property.assignSerializer(new Dates(codec));
        }
      }
    }
    return properties;
  }

  /** Writes a number, or whatever holds numbers. */
  private static final class Dates extends JsonSerializer<Object> {
    private final DateNumberCodec codec;

    Dates(DateNumberCodec codec) {
      this.codec = codec;
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      Object content = content(value);
      if (content == null) {
        generator.writeNull();
      } else if (content instanceof Long count) {
        generator.writeRawValue(Json.text(codec.stored(count), null));
      } else {
        generator.writeStartArray();
        for (Object element : elements(content)) {
          serialize(element, generator, provider);
        }
        generator.writeEndArray();
      }
    }

    @Override
    public boolean isEmpty(SerializerProvider provider, Object value) {
      Object content = content(value);
      return content == null
          || (!(content instanceof Long) && !elements(content).iterator().hasNext());
    }

    private static @Nullable Object content(@Nullable Object value) {
      Object content = DocumentId.content(value);
      return content == null ? null : KotlinClasses.unboxed(content);
    }

    private static Iterable<?> elements(Object holder) {
      if (holder instanceof long[] counts) {
        return Arrays.stream(counts).boxed().toList();
      }
      return holder instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) holder;
    }
  }
}
