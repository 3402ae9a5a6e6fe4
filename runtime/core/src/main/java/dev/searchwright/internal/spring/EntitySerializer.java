package dev.searchwright.internal.spring;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import dev.searchwright.internal.schema.SpringEntity;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes an entity, or an object in one. */
final class EntitySerializer extends JsonSerializer<Object> implements ContextualSerializer {
  private final EntityClass entity;
  private final boolean writesHint;

  EntitySerializer(EntityClass entity, boolean writesHint) {
    this.entity = entity;
    this.writesHint = writesHint;
  }

  /** An object in a document has a hint only if its property does not say its class. */
  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider provider, @Nullable BeanProperty property) {
    return property instanceof EntityProperty own
            && own.content().hasRawClass(entity.type.getRawClass())
        ? new EntitySerializer(entity, false)
        : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    out.writeStartObject(value);
    if (writesHint) {
      out.writeStringField(SpringEntity.TYPE_HINT, entity.typeHint);
    }
    for (EntityProperty property : entity.properties.values()) {
      try {
        property.write(value, out, provider);
      } catch (JsonMappingException | RuntimeException e) {
        throw JsonMappingException.wrapWithPath(e, value, property.getName());
      }
    }
    out.writeEndObject();
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type)
      throws JsonMappingException {
    JsonObjectFormatVisitor object = visitor.expectObjectFormat(type);
    for (EntityProperty property : entity.properties.values()) {
      object.property(property);
    }
  }
}
