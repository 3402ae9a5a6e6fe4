package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.SpringEntity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the outline of a document from its fields and the properties that its mapper has. */
record Outlines(ObjectMapper mapper, Map<FieldModel<?>, BeanProperty> properties) {
  ObjectOutline document(FieldModel<?> root) {
    return object(root, holder(root, null));
  }

  private ObjectOutline object(FieldModel<?> object, Holder holder) {
    Map<String, Outline> declared = new HashMap<>();
    for (FieldModel<?> child : object.children()) {
      BeanProperty property = properties.get(child);
      boolean isForeign = SpringEntity.isForeign(child);
      Holder held = holder(child, property == null || isForeign ? null : property.getType());
      declared.put(
          child.name(),
          isForeign
                  || (property != null && child.storage().codec() != null && readsItself(property))
              ? new OpaqueOutline(child, held)
              : of(child, held));
    }
    FieldModel<?> member =
        object.type() == MappingType.FLATTENED
            ? object.implicit("*", MappingType.KEYWORD)
            : object.openMember();
    Outline others = null;
    if (member != null) {
      Holder held =
          holder(
              member, holder.element().isMapLikeType() ? holder.element().getContentType() : null);
      others = object.type() == MappingType.FLATTENED ? unmapped(member, held) : of(member, held);
    }
    return new ObjectOutline(object, holder, new MemberNames(declared, others));
  }

  private Holder holder(FieldModel<?> field, @Nullable JavaType declared) {
    Class<?> value = field.typed().storage().type();
    boolean isVector = field.type() == MappingType.DENSE_VECTOR;
    return declared == null || isVector
        ? new Holder(
            mapper.constructType(value), field.storage().isList() && !isVector ? 1 : 0, false)
        : Holder.of(declared, value);
  }

  private Outline of(FieldModel<?> field, Holder holder) {
    if (field.type() == MappingType.FLATTENED
        || (field.isObject() && !field.parameters().has("enabled"))) {
      return object(field, holder);
    }
    if (field.type() == MappingType.DENSE_VECTOR) {
      return new VectorOutline(field, holder);
    }
    FieldCodec<?> codec =
        field.type() == MappingType.TOKEN_COUNT ? Codecs.STRING : field.typed().storage().codec();
    return codec != null || field.type() == MappingType.BINARY
        ? new ValueOutline(field, holder, codec)
        : unmapped(field, holder);
  }

  /** For a value without a codec, of which only its Java type is known. */
  private static Outline unmapped(FieldModel<?> field, Holder holder) {
    FieldCodec<?> usual = Codecs.of(holder.element().getRawClass(), List.of());
    return holder.element().isPrimitive() || (usual != null && usual.isNativeToJackson())
        ? new ValueOutline(field, holder, null)
        : new OpaqueOutline(field, holder);
  }

  /** Whether the property names a deserializer of the user's, which may know any spelling. */
  private boolean readsItself(BeanProperty property) {
    AnnotationIntrospector annotations =
        mapper.getDeserializationConfig().getAnnotationIntrospector();
    AnnotatedMember member = property.getMember();
    return annotations.findDeserializer(member) != null
        || annotations.findContentDeserializer(member) != null
        || annotations.findDeserializationConverter(member) != null
        || annotations.findDeserializationContentConverter(member) != null;
  }
}
