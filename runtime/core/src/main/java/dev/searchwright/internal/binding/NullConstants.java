package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import java.util.Objects;

/** Leaves out a constant keyword that is null, which the engines refuse. */
final class NullConstants extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final transient List<FieldModel<?>> constants;

  NullConstants(List<FieldModel<?>> constants) {
    this.constants = constants;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    properties.replaceAll(
        property ->
            constants.stream()
                    .anyMatch(
                        field ->
                            field.name().equals(property.getName())
                                && Objects.requireNonNull(field.parent())
                                    .storage()
                                    .type()
                                    .isAssignableFrom(bean.getBeanClass()))
                ? new UnlessNull(property, property.getFullName())
                : property);
    return properties;
  }

  private static final class UnlessNull extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    UnlessNull(BeanPropertyWriter property, PropertyName name) {
      super(property, name);
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new UnlessNull(this, name);
    }

    @Override
    public void serializeAsField(Object bean, JsonGenerator generator, SerializerProvider provider)
        throws Exception {
      if (DocumentId.content(get(bean)) != null) {
        super.serializeAsField(bean, generator, provider);
      }
    }
  }
}
