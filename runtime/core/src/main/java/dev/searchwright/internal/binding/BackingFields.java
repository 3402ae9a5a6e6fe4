package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotationMap;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.SimpleBeanPropertyDefinition;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a property that has only a getter into the field behind it. Jackson does so where it links
 * the two by name, which it does not for {@code isOpen} and {@code isOpen()}, or {@code eMail} and
 * {@code getEMail()}.
 */
final class BackingFields extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private final ObjectMapper mapper;

  BackingFields(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public List<BeanPropertyDefinition> updateProperties(
      DeserializationConfig config, BeanDescription bean, List<BeanPropertyDefinition> properties) {
    if (bean.getBeanClass().isRecord()) {
      return properties;
    }
    List<BeanPropertyDefinition> updated = new ArrayList<>(properties);
    updated.replaceAll(
        property ->
            property.couldDeserialize() || !property.hasGetter()
                ? property
                : withField(config, bean, property));
    return updated;
  }

  private BeanPropertyDefinition withField(
      DeserializationConfig config, BeanDescription bean, BeanPropertyDefinition property) {
    AnnotatedMethod getter = property.getGetter();
    for (AnnotatedField field : bean.getClassInfo().fields()) {
      if (isBehind(getter, field)
          && !field.isTransient()
          && !config.getAnnotationIntrospector().hasIgnoreMarker(field)
          && !isWrittenItself(bean, field)
          && field.getAnnotated().trySetAccessible()) {
        return SimpleBeanPropertyDefinition.construct(
            config,
            field.withAnnotations(
                AnnotationMap.merge(getter.getAllAnnotations(), field.getAllAnnotations())),
            property.getFullName());
      }
    }
    return property;
  }

  private static boolean isBehind(AnnotatedMethod getter, AnnotatedField field) {
    String name = getter.getName();
    JavaType type = getter.getType();
    return (field.getName().equals(name)
            || field.getName().equalsIgnoreCase(name.replaceFirst("^(get|is)", "")))
        && (boxed(type).equals(boxed(field.getType()))
            || (type.isReferenceType()
                && boxed(type.getContentType()).equals(boxed(field.getType()))));
  }

  private static Class<?> boxed(JavaType type) {
    return type.isPrimitive() ? ClassUtil.wrapperType(type.getRawClass()) : type.getRawClass();
  }

  /** Such a field is read from its own member, which an update may have changed alone. */
  private boolean isWrittenItself(BeanDescription bean, AnnotatedField field) {
    return mapper.getSerializationConfig().introspect(bean.getType()).findProperties().stream()
        .anyMatch(
            written ->
                written.hasField()
                    && written.getField().getAnnotated().equals(field.getAnnotated()));
  }
}
