package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a value of a document with its field's codec. */
final class CodecSerializer<V> extends JsonSerializer<V> implements ContextualSerializer {
  private final CodecChoice<V> choice;
  private final FieldCodec<V> codec;

  CodecSerializer(CodecChoice<V> choice, FieldCodec<V> codec) {
    this.choice = choice;
    this.codec = codec;
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider provider, @Nullable BeanProperty property) {
    return new CodecSerializer<>(choice, choice.of(property, provider.getConfig()));
  }

  @Override
  public void serialize(V value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    Fragment stored = codec.stored(value);
    if (stored instanceof Fragment.Text text) {
      generator.writeString(text.value());
    } else {
      generator.writeRawValue(Json.text(stored, null));
    }
  }

  @Override
  public void serializeWithType(
      V value, JsonGenerator generator, SerializerProvider provider, TypeSerializer types)
      throws IOException {
    serialize(value, generator, provider);
  }
}
