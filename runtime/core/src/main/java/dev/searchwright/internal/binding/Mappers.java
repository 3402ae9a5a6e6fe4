package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the private mapper of one document class. */
final class Mappers {
  private Mappers() {}

  /** A copy of the supplied mapper, or a new one, set up to store what the descriptors expect. */
  static ObjectMapper forDocument(FieldModel<?> root, @Nullable ObjectMapper supplied) {
    ObjectMapper mapper = supplied != null ? supplied.copy() : new ObjectMapper();
    if (supplied == null) {
      mapper.disable(
          SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
          SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
    }
    // Fields bring their own date codecs, so most documents need not pay for loading this module.
    if (hasFreeForm(root)) {
      mapper.registerModule(new JavaTimeModule());
    }
    CodecModule codecs = new CodecModule(root);
    AnnotationIntrospector jackson3 = Jackson3Annotations.of(root.storage().type());
    codecs.setDeserializerModifier(new BackingFields(mapper));
    mapper.setAnnotationIntrospectors(
        new DocumentIntrospector(
            mapper.getSerializationConfig().getAnnotationIntrospector(),
            jackson3,
            codecs.types(),
            mapper),
        new DocumentIntrospector(
            mapper.getDeserializationConfig().getAnnotationIntrospector(),
            jackson3,
            codecs.types(),
            mapper));
    mapper.setDefaultPropertyInclusion(
        DocumentIntrospector.keepingDefaults(
            mapper.getSerializationConfig().getDefaultPropertyInclusion()));
    // A getter that derives a list from another property would have the elements added again.
    mapper.setConfig(
        mapper.getDeserializationConfig().without(MapperFeature.USE_GETTERS_AS_SETTERS));
    return mapper
        .registerModule(new Jdk8Module())
        .registerModule(codecs)
        .disable(
            SerializationFeature.INDENT_OUTPUT,
            SerializationFeature.WRAP_ROOT_VALUE,
            SerializationFeature.FLUSH_AFTER_WRITE_VALUE,
            SerializationFeature.CLOSE_CLOSEABLE,
            SerializationFeature.FAIL_ON_EMPTY_BEANS)
        .disable(
            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
            DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
            DeserializationFeature.UNWRAP_ROOT_VALUE)
        .enable(
            DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
            DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE);
  }

  private static boolean hasFreeForm(FieldModel<?> field) {
    boolean freeForm =
        field.isObject()
            ? field.parameters().has("enabled")
                || !"strict"
                    .equals(
                        Objects.requireNonNullElse(field.parameters().text("dynamic"), "strict"))
            : field.storage().codec() == null
                || (field.codec().isNativeToJackson()
                    && field.storage().type().getPackageName().equals("java.time"));
    for (FieldModel<?> child : field.children()) {
      freeForm |= hasFreeForm(child);
    }
    FieldModel<?> member = field.openMember();
    return freeForm || (member != null && hasFreeForm(member));
  }
}
