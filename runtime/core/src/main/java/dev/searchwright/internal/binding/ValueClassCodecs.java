package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.Storage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a Kotlin value class wraps with its property's own codec, such as a date format.
 * Kotlin's module reads it without telling which property it is.
 */
final class ValueClassCodecs extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private final transient Map<Class<?>, List<Storage<?>>> usesByType;

  ValueClassCodecs(Map<Class<?>, List<Storage<?>>> usesByType) {
    this.usesByType = usesByType;
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
    Field wrapped =
        standard.getClass().getName().startsWith(KotlinClasses.MODULE)
            ? KotlinClasses.wrapped(bean.getBeanClass())
            : null;
    List<Storage<?>> uses = wrapped == null ? null : usesByType.get(wrapped.getType());
    return wrapped == null || uses == null ? standard : new Boxing(wrapped, uses, standard, null);
  }

  private static final class Boxing extends JsonDeserializer<Object>
      implements ContextualDeserializer {
    private final Field wrapped;
    private final List<Storage<?>> uses;
    private final JsonDeserializer<?> standard;
    private final @Nullable FieldCodec<?> codec;

    Boxing(
        Field wrapped,
        List<Storage<?>> uses,
        JsonDeserializer<?> standard,
        @Nullable FieldCodec<?> codec) {
      this.wrapped = wrapped;
      this.uses = uses;
      this.standard = standard;
      this.codec = codec;
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      Storage<?> use =
          property == null || property.getMember() == null
              ? null
              : CodecChoice.find(
                  uses,
                  property.getName(),
                  property.getMember().getDeclaringClass(),
                  context.getConfig());
      return use == null ? standard : new Boxing(wrapped, uses, standard, use.codec());
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (codec == null) {
        return standard.deserialize(parser, context);
      }
      Object value = codec.read(new JsonIn(parser));
      try {
        return call("box-impl", call("constructor-impl", value));
      } catch (ReflectiveOperationException e) {
        throw context.instantiationException(
            wrapped.getDeclaringClass(), ClassUtil.getRootCause(e));
      }
    }

    private Object call(String name, Object argument) throws ReflectiveOperationException {
      Method method = wrapped.getDeclaringClass().getDeclaredMethod(name, wrapped.getType());
      method.setAccessible(true);
      return method.invoke(null, argument);
    }
  }
}
