package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.GeoPoint;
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
    JsonIn in = new JsonIn(parser);
    if (choice.type() == GeoPoint.class
        && in.token().isNumeric()
        && parser.getParsingContext().inArray()) {
      // A lone [lon, lat] where a list is declared: Jackson took its brackets for the list's.
      double lon = in.doubleValue();
      in.next();
      return choice.type().cast(new GeoPoint(in.doubleValue(), lon));
    }
    return codec.read(in);
  }

  @Override
  public V deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return deserialize(parser, context);
  }
}
