package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
  static @Nullable String propertyName(Method method, ObjectMapper mapper) {
    // AutoValue's builder extends or implements the annotated one.
    Class<?> declaring = method.getDeclaringClass();
    Class<?> built =
        Stream.concat(
                Stream.of(declaring), ClassUtil.findRawSuperTypes(declaring, null, false).stream())
            .filter(BuilderMethods::isBuilder)
            .findFirst()
            .map(Class::getEnclosingClass)
            .orElse(null);
    if (built == null) {
      return null;
    }
    String name = method.getName().replaceFirst("^(with|set)Is(?=\\p{Lu})", "is");
    for (Method getter : getters(built)) {
      String stem = getter.getName().replaceFirst("^(get|is)", "");
      if (getter.getParameterCount() == 0
          && !stem.equals(getter.getName())
          && (getter.getName().equals(name) || stem.equalsIgnoreCase(name))) {
        String implied = BeanNames.property(stem);
        JsonProperty given = getter.getAnnotation(JsonProperty.class);
        boolean isImplied =
            given == null || given.value().isEmpty() || given.value().equals(implied);
        return isImplied && (implied.equals(name) || !writes(built, name, mapper)) ? implied : null;
      }
    }
    return null;
  }

  private static List<Method> getters(Class<?> built) {
    return Stream.concat(
            Arrays.stream(built.getMethods()),
            Arrays.stream(built.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(JsonProperty.class)))
        .toList();
  }

  /** Whether a member keeps its own name, as a record's component or a visible field does. */
  private static boolean writes(Class<?> built, String name, ObjectMapper mapper) {
    return mapper
        .getSerializationConfig()
        .introspect(mapper.constructType(built))
        .findProperties()
        .stream()
        .filter(written -> written.couldSerialize())
        .map(written -> written.isExplicitlyNamed() ? written.getName() : written.getInternalName())
        .anyMatch(name::equals);
  }

  /** Of the classes that Lombok writes for {@code @SuperBuilder}, only the last is annotated. */
  private static boolean isBuilder(Class<?> type) {
    return Jackson3Annotations.isOn(type, JsonPOJOBuilder.class)
        || (Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().equals("self")));
  }
}
