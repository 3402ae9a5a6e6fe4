package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows those of Jackson 3's own annotations that name no serializer or deserializer, where
 * Jackson 2's of the same name is absent. They are found by name, as Jackson 3 is no dependency.
 */
final class Jackson3Annotations extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  private static final String PACKAGE = "tools.jackson.databind.annotation.";
  private static final Set<String> FOLLOWED =
      Set.of("as", "contentAs", "keyAs", "builder", "value", "buildMethodName", "withPrefix");

  private final transient Translation translation;

  private Jackson3Annotations(Map<Class<?>, Class<? extends Annotation>> twins) {
    this.translation = new Translation(twins);
  }

  /** The introspector for a document, which does nothing if its class cannot see Jackson 3. */
  static AnnotationIntrospector of(Class<?> document) {
    Map<Class<?>, Class<? extends Annotation>> twins = new HashMap<>();
    try {
      for (Class<?> own :
          List.of(
              JsonSerialize.class,
              JsonDeserialize.class,
              JsonNaming.class,
              JsonPOJOBuilder.class)) {
        twins.put(
            own,
            Class.forName(PACKAGE + own.getSimpleName(), false, document.getClassLoader())
                .asSubclass(Annotation.class));
      }
    } catch (ClassNotFoundException absent) {
      return nopInstance();
    }
    return new Jackson3Annotations(twins);
  }

  /** Whether a class has the annotation of this name from either Jackson. */
  static boolean isOn(Class<?> type, Class<? extends Annotation> annotation) {
    return type.isAnnotationPresent(annotation)
        || Arrays.stream(type.getAnnotations())
            .anyMatch(
                each ->
                    each.annotationType().getName().equals(PACKAGE + annotation.getSimpleName()));
  }

  @Override
  public @Nullable Object findNamingStrategy(AnnotatedClass type) {
    return translation.findNamingStrategy(type);
  }

  /**
   * A value that is only stored may have been written while its class's naming was not followed.
   */
  @Override
  public @Nullable List<PropertyName> findPropertyAliases(Annotated target) {
    if (!(target instanceof AnnotatedMember member)
        || target.hasAnnotation(JsonProperty.class)
        || member.getDeclaringClass().isAnnotationPresent(JsonNaming.class)
        || !isOn(member.getDeclaringClass(), JsonNaming.class)) {
      return null;
    }
    String name = member.getName();
    if (member instanceof AnnotatedParameter parameter
        && member.getMember() instanceof Executable creator) {
      name = creator.getParameters()[parameter.getIndex()].getName();
    } else if (member instanceof AnnotatedMethod) {
      name = BeanNames.property(name.replaceFirst("^(set|get|is)", ""));
    }
    return List.of(PropertyName.construct(name));
  }

  @Override
  public @Nullable Class<?> findPOJOBuilder(AnnotatedClass type) {
    return translation.findPOJOBuilder(type);
  }

  @Override
  public JsonPOJOBuilder.@Nullable Value findPOJOBuilderConfig(AnnotatedClass builder) {
    return translation.findPOJOBuilderConfig(builder);
  }

  @Override
  public JavaType refineSerializationType(MapperConfig<?> config, Annotated target, JavaType type)
      throws JsonMappingException {
    return translation.refineSerializationType(config, target, type);
  }

  @Override
  public JavaType refineDeserializationType(MapperConfig<?> config, Annotated target, JavaType type)
      throws JsonMappingException {
    return translation.refineDeserializationType(config, target, type);
  }

  /** Jackson 2's own reading of annotations, which is shown Jackson 3's as if they were its own. */
  private static final class Translation extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    private final transient Map<Class<?>, Class<? extends Annotation>> twins;

    Translation(Map<Class<?>, Class<? extends Annotation>> twins) {
      this.twins = twins;
    }

    @Override
    protected <A extends Annotation> @Nullable A _findAnnotation(Annotated target, Class<A> own) {
      Class<? extends Annotation> twin = twins.get(own);
      Annotation found =
          twin == null || target.hasAnnotation(own) ? null : target.getAnnotation(twin);
      return found == null
          ? null
          : own.cast(
              Proxy.newProxyInstance(
                  own.getClassLoader(),
                  new Class<?>[] {own},
                  (proxy, member, none) -> value(found, member)));
    }

    private static Object value(Annotation found, Method member)
        throws ReflectiveOperationException {
      if (!FOLLOWED.contains(member.getName())) {
        return member.getDefaultValue();
      }
      Object value = found.annotationType().getMethod(member.getName()).invoke(found);
      if (!member.getName().equals("value") || !(value instanceof Class<?> strategy)) {
        return value;
      }
      // The processor refuses a user's own strategy on a class that is searched.
      return strategy.getName().startsWith("tools.jackson.databind.PropertyNamingStrateg")
          ? Class.forName(strategy.getName().replace("tools.", "com.fasterxml."))
          : member.getDefaultValue();
    }
  }
}
