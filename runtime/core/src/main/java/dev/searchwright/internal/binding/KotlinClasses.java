package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.util.Converter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What has to be known of Kotlin's classes, beyond what jackson-module-kotlin does for them. */
final class KotlinClasses {
  /** The start of the names of that module's classes. */
  static final String MODULE = "com.fasterxml.jackson.module.kotlin.";

  private KotlinClasses() {}

  static boolean isKotlin(Class<?> type) {
    return has(type, "kotlin.Metadata");
  }

  private static boolean has(Class<?> type, String annotation) {
    for (Annotation each : type.getDeclaredAnnotations()) {
      if (each.annotationType().getName().equals(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** The one field of a value class; null for any other class. */
  static @Nullable Field wrapped(Class<?> type) {
    // The JDK's classes are asked most often, and their annotations are slow to load.
    if (type.getClassLoader() != null && has(type, "kotlin.jvm.JvmInline")) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          return field;
        }
      }
    }
    return null;
  }

  /** What an instance of a value class wraps; any other value as it is. */
  static @Nullable Object unboxed(Object value) {
    Field field = wrapped(value.getClass());
    if (field == null) {
      return value;
    }
    try {
      field.setAccessible(true);
      return field.get(value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field + "; open its package", e);
    }
  }

  /** The value class that one of the module's converters makes; {@code Object} for any other. */
  static Class<?> boxedBy(Converter<?, ?> converter) {
    try {
      Method getter = converter.getClass().getMethod("getBoxedClass");
      getter.setAccessible(true);
      return (Class<?>) getter.invoke(converter);
    } catch (ReflectiveOperationException anotherConverter) {
      return Object.class;
    }
  }

  /** Whether a value class is written as the result of a function, not as what it wraps. */
  static boolean hasOwnForm(Class<?> type) {
    return wrapped(type) != null
        && Arrays.stream(type.getDeclaredMethods())
            .anyMatch(
                method ->
                    Modifier.isStatic(method.getModifiers())
                        && method.isAnnotationPresent(JsonValue.class));
  }

  /**
   * Corrects the name that the module gives a member. It takes {@code isOn-flxzj5I()}, whose type
   * is a value class, for {@code flxzj5I}, and reads as {@code eMail} what it writes as {@code
   * email}.
   */
  static @Nullable String name(
      AnnotatedMember member, @Nullable String given, AnnotationIntrospector standard) {
    Class<?> type = member.getDeclaringClass();
    if (given == null || !isKotlin(type)) {
      return given;
    }
    int hash = member.getName().indexOf('-');
    if (hash > 0 && member instanceof AnnotatedMethod getter && getter.getParameterCount() == 0) {
      String name = member.getName().substring(0, hash);
      return Arrays.stream(type.getDeclaredFields())
          .map(Field::getName)
          .filter(field -> name.equals(field) || name.equals(getterOf(field)))
          .findFirst()
          .orElse(given);
    }
    if (member instanceof AnnotatedParameter
        && !given.isEmpty()
        && !member.hasAnnotation(JsonProperty.class)) {
      for (Method getter : type.getMethods()) {
        if (getter.getName().equals(getterOf(given))
            && getter.getParameterCount() == 0
            && standard.findImplicitPropertyName(new AnnotatedMethod(null, getter, null, null))
                == null) {
          return BeanNames.property(getter.getName().substring("get".length()));
        }
      }
    }
    return given;
  }

  private static String getterOf(String property) {
    return "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
  }
}
