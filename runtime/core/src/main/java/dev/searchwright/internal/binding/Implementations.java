package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import org.jspecify.annotations.Nullable;

/** Relates a declared type to the classes that Jackson writes and builds in its place. */
final class Implementations {
  private Implementations() {}

  /**
   * The class that annotations name for a type; the type itself if they name none.
   *
   * @param holder the property that has values of the type
   * @param followsReading whether the class that values are read as counts
   */
  static JavaType of(
      JavaType type, @Nullable BeanProperty holder, MapperConfig<?> config, boolean followsReading)
      throws JsonMappingException {
    JavaType held =
        holder == null || holder.getMember() == null
            ? type
            : named(type, holder.getMember(), holder.getMember().getType(), config, followsReading);
    AnnotatedClass annotated = config.introspectClassAnnotations(held).getClassInfo();
    JavaType named = named(held, annotated, held, config, followsReading);
    if (!followsReading || !named.hasRawClass(held.getRawClass())) {
      return named;
    }
    // Immutables puts its builder in the class that it builds.
    for (Class<?> builder = config.getAnnotationIntrospector().findPOJOBuilder(annotated);
        builder != null;
        builder = builder.getSuperclass()) {
      Class<?> outer = builder.getEnclosingClass();
      if (outer != null && !held.hasRawClass(outer) && held.isTypeOrSuperTypeOf(outer)) {
        return config.constructSpecializedType(held, outer);
      }
    }
    return held;
  }

  private static JavaType named(
      JavaType type,
      Annotated target,
      JavaType declared,
      MapperConfig<?> config,
      boolean followsReading)
      throws JsonMappingException {
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    Class<?> named = content(annotations.refineSerializationType(config, target, declared), type);
    if (followsReading && type.hasRawClass(named)) {
      try {
        named = content(annotations.refineDeserializationType(config, target, declared), type);
      } catch (JsonMappingException unrelated) {
        // A subtype inherits the annotation that names the class of its parent.
        return type;
      }
    }
    return type.isTypeOrSuperTypeOf(named) ? config.constructSpecializedType(type, named) : type;
  }

  private static Class<?> content(JavaType refined, JavaType type) {
    return (type.isContainerType() ? type : DocumentIntrospector.content(refined)).getRawClass();
  }

  /**
   * Whether a member of a class is one that the owner of a property has, or that its builder has.
   */
  static boolean isOwn(Class<?> declaring, Class<?> owner, MapperConfig<?> config) {
    Class<?> builder = builder(owner, config);
    return declaring.isAssignableFrom(owner)
        || (builder != null && declaring.isAssignableFrom(builder));
  }

  /** Whether it is one of a class that implements the owner, or of a builder of such a class. */
  static boolean isInherited(Class<?> declaring, Class<?> owner, MapperConfig<?> config) {
    if (owner.isAssignableFrom(declaring)) {
      return true;
    }
    Class<?> outer = declaring.getEnclosingClass();
    Class<?> builder =
        builder(outer != null && owner.isAssignableFrom(outer) ? outer : owner, config);
    return builder != null && builder.isAssignableFrom(declaring);
  }

  private static @Nullable Class<?> builder(Class<?> type, MapperConfig<?> config) {
    return config
        .getAnnotationIntrospector()
        .findPOJOBuilder(config.introspectClassAnnotations(type).getClassInfo());
  }
}
