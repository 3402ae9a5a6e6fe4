package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** Reads a value of a document with its field's codec. */
final class CodecDeserializer<V> extends JsonDeserializer<V> implements ContextualDeserializer {
  private final CodecChoice<V> choice;
  private final FieldCodec<V> codec;

  CodecDeserializer(CodecChoice<V> choice, FieldCodec<V> codec) {
    this.choice = choice;
    this.codec = codec;
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return new CodecDeserializer<>(choice, choice.of(property, context.getConfig()));
  }

  @Override
  public V deserialize(JsonParser parser, DeserializationContext context) {
    return codec.read(new JsonIn(parser));
  }

  @Override
  public V deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return deserialize(parser, context);
  }
}
