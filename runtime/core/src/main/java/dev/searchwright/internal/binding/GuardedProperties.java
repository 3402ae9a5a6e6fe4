package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Signals;
import dev.searchwright.internal.schema.Storage;
import java.util.List;

/**
 * Refuses the ranking signals that the engines would refuse, and leaves out the nulls that they
 * would.
 */
final class GuardedProperties extends BeanSerializerModifier {
  private static final long serialVersionUID = 1L;

  private final transient List<FieldModel<?>> fields;

  GuardedProperties(List<FieldModel<?>> fields) {
    this.fields = fields;
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
    properties.replaceAll(property -> guarded(property, bean.getBeanClass()));
    return properties;
  }

  private BeanPropertyWriter guarded(BeanPropertyWriter property, Class<?> owner) {
    for (FieldModel<?> field : fields) {
      for (Storage.Member member : field.storage().members()) {
        if (member.isNamed(property.getName()) && member.owner().isAssignableFrom(owner)) {
          return new Guard(field, property, property.getFullName());
        }
      }
    }
    return property;
  }

  private static final class Guard extends BeanPropertyWriter {
    private static final long serialVersionUID = 1L;

    private final transient FieldModel<?> field;

    Guard(FieldModel<?> field, BeanPropertyWriter property, PropertyName name) {
      super(property, name);
      this.field = field;
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new Guard(field, this, name);
    }

    @Override
    public void serializeAsField(Object bean, JsonGenerator generator, SerializerProvider provider)
        throws Exception {
      Object value = DocumentId.content(get(bean));
      if (value != null && field.type().isSignal()) {
        Signals.check(field, value);
      }
      if (value != null || !field.type().refusesNull()) {
        super.serializeAsField(bean, generator, provider);
      }
    }
  }
}
