package dev.searchwright.internal.codec;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Jackson's annotations say about reading an enum.
 *
 * @param fallback the constant for a value that is no other's
 * @param hasCreator whether a method of its own picks the constant
 */
record EnumAnnotations<V>(Map<String, V> aliases, @Nullable V fallback, boolean hasCreator) {
  static <V> EnumAnnotations<V> of(Class<V> type) {
    Map<String, V> byName = new HashMap<>();
    for (V constant : type.getEnumConstants()) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
    Map<String, V> aliases = new HashMap<>();
    V fallback = null;
    for (Field field : type.getDeclaredFields()) {
      V constant = byName.get(field.getName());
      JsonAlias alias = field.getAnnotation(JsonAlias.class);
      if (constant != null && alias != null) {
        Arrays.stream(alias.value()).forEach(text -> aliases.put(text, constant));
      }
      if (fallback == null && field.isAnnotationPresent(JsonEnumDefaultValue.class)) {
        fallback = constant;
      }
    }
    return new EnumAnnotations<>(
        aliases,
        fallback,
        Arrays.stream(type.getDeclaredMethods())
            .anyMatch(method -> method.isAnnotationPresent(JsonCreator.class)));
  }
}
