package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Links a builder's methods to the getters of the class that it builds. Lombok's builder has
 * isActive(boolean) and eMail(String) for what is written as active and email.
 */
final class BuilderMethods {
  private BuilderMethods() {}

  /**
   * The name that the getter of a method's property has for Jackson; null to leave it to Jackson.
   */
  static @Nullable String propertyName(Method method) {
    Class<?> built = method.getDeclaringClass().getEnclosingClass();
    if (built == null || !isBuilder(method.getDeclaringClass())) {
      return null;
    }
    String name = method.getName().replaceFirst("^(with|set)Is(?=\\p{Lu})", "is");
    // For fluent accessors, Lombok has the fields written under their own names.
    for (Field field : built.getDeclaredFields()) {
      JsonProperty given = field.getAnnotation(JsonProperty.class);
      if (given != null && field.getName().equals(name) && given.value().equals(name)) {
        return null;
      }
    }
    for (Method getter : built.getMethods()) {
      String stem = getter.getName().replaceFirst("^(get|is)", "");
      if (getter.getParameterCount() == 0
          && !stem.equals(getter.getName())
          && (getter.getName().equals(name) || stem.equalsIgnoreCase(name))) {
        String implied = BackingFields.propertyName(stem);
        JsonProperty given = getter.getAnnotation(JsonProperty.class);
        return given == null || given.value().isEmpty() || given.value().equals(implied)
            ? implied
            : null;
      }
    }
    return null;
  }

  /** Of the classes that Lombok writes for {@code @SuperBuilder}, only the last is annotated. */
  private static boolean isBuilder(Class<?> type) {
    return Jackson3Annotations.isOn(type, JsonPOJOBuilder.class)
        || (Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().equals("self")));
  }
}
