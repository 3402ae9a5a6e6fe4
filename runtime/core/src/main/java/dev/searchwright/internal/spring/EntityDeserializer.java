package dev.searchwright.internal.spring;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.searchwright.internal.schema.SpringEntity;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Reads an entity, or an object in one, as the subclass that its type hint names. */
final class EntityDeserializer extends JsonDeserializer<Object> {
  private final EntityClass declared;
  private final Function<String, EntityClass> byHint;

  EntityDeserializer(EntityClass declared, Function<String, EntityClass> byHint) {
    this.declared = declared;
    this.byHint = byHint;
  }

  @Override
  public boolean isCachable() {
    return true;
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
    if (!in.isExpectedStartObjectToken()) {
      return context.handleUnexpectedToken(declared.type, in);
    }
    EntityClass entity = declared;
    Map<String, Object> values = new HashMap<>();
    boolean isSettled = declared.type.isFinal();
    // The members before the hint that only a subclass may know.
    TokenBuffer early = null;
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      JsonToken token = in.nextToken();
      if (!isSettled && token == JsonToken.VALUE_STRING && name.equals(SpringEntity.TYPE_HINT)) {
        entity = byHint.apply(in.getText());
        isSettled = true;
      } else if (isSettled || entity.properties.containsKey(name)) {
        read(entity, name, in, context, values);
      } else {
        if (early == null) {
          early = context.bufferForInputBuffering(in);
          early.writeStartObject();
        }
        early.writeFieldName(name);
        early.copyCurrentStructure(in);
      }
    }
    if (early != null && !entity.equals(declared)) {
      early.writeEndObject();
      JsonParser again = early.asParserOnFirstToken();
      for (String name = again.nextFieldName(); name != null; name = again.nextFieldName()) {
        again.nextToken();
        read(entity, name, again, context, values);
      }
    }
    try {
      entity.creator();
    } catch (IllegalStateException e) {
      return context.reportBadDefinition(entity.type, e.getMessage());
    }
    return entity.create(values);
  }

  private static void read(
      EntityClass entity,
      String name,
      JsonParser in,
      DeserializationContext context,
      Map<String, Object> values)
      throws IOException {
    EntityProperty property = entity.properties.get(name);
    if (property == null || !property.isRead) {
      in.skipChildren();
      return;
    }
    try {
      Object value = property.read(in, context);
      if (value != null) {
        values.put(name, value);
      }
    } catch (JsonMappingException | RuntimeException e) {
      throw JsonMappingException.wrapWithPath(e, entity.type.getRawClass(), name);
    }
  }
}
