package dev.searchwright.internal.spring;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.spring.ValueForms.Form;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Leaves Jackson the collections and plain values, and takes the classes that Spring maps. */
@SuppressWarnings("serial") // It is never serialized.
final class EntityModule extends SimpleModule {
  private final Entities entities;
  private final ValueForms forms;
  private final boolean writesHints;

  private EntityModule(Entities entities, ValueForms forms, boolean writesHints) {
    super("searchwright-spring");
    this.entities = entities;
    this.forms = forms;
    this.writesHints = writesHints;
  }

  static ObjectMapper mapper(Entities entities, ValueForms forms, boolean writesHints) {
    return JsonMapper.builder()
        .disable(MapperFeature.USE_ANNOTATIONS)
        .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        .addModule(new EntityModule(entities, forms, writesHints))
        .build();
  }

  private static boolean isEntity(JavaType type) {
    return !type.isPrimitive()
        && !type.isTypeOrSubTypeOf(Enum.class)
        && !type.getRawClass().getName().matches("(javax?|sun|jdk|com\\.fasterxml)\\..*");
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addSerializers(
        new Serializers.Base() {
          @Override
          public @Nullable JsonSerializer<?> findSerializer(
              SerializationConfig config, JavaType type, BeanDescription bean) {
            Function<@Nullable BeanProperty, Form> form = forms.of(type);
            if (form != null) {
              return new FormSerializer(form, null);
            }
            return isEntity(type) ? new EntitySerializer(entities.of(type), writesHints) : null;
          }
        });
    context.addDeserializers(
        new Deserializers.Base() {
          @Override
          public @Nullable JsonDeserializer<?> findBeanDeserializer(
              JavaType type, DeserializationConfig config, BeanDescription bean) {
            Function<@Nullable BeanProperty, Form> form = forms.of(type);
            if (form != null) {
              return new FormDeserializer(form, null);
            }
            return isEntity(type)
                ? new EntityDeserializer(entities.of(type), entities.byHint(entities.of(type)))
                : null;
          }
        });
  }

  private static final class FormSerializer extends JsonSerializer<Object>
      implements ContextualSerializer {
    private final Function<@Nullable BeanProperty, Form> forms;
    private final Form form;

    FormSerializer(Function<@Nullable BeanProperty, Form> forms, @Nullable BeanProperty property) {
      this.forms = forms;
      this.form = forms.apply(property);
    }

    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider provider, @Nullable BeanProperty property) {
      return new FormSerializer(forms, property);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      provider.defaultSerializeValue(form.write().apply(value), out);
    }
  }

  private static final class FormDeserializer extends JsonDeserializer<Object>
      implements ContextualDeserializer {
    private final Function<@Nullable BeanProperty, Form> forms;
    private final Form form;

    FormDeserializer(
        Function<@Nullable BeanProperty, Form> forms, @Nullable BeanProperty property) {
      this.forms = forms;
      this.form = forms.apply(property);
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      return new FormDeserializer(forms, property);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) {
      return form.read().apply(new JsonIn(in));
    }
  }
}
