package dev.searchwright.internal.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The annotations that Spring finds for a class or a property, the nearest first. */
record Marks(List<? extends AnnotatedElement> places) {
  static final String DATA = "org.springframework.data.annotation.";
  static final String SEARCH = "org.springframework.data.elasticsearch.annotations.";
  static final String BEANS = "org.springframework.beans.factory.annotation.";

  /** One use of an annotation. */
  record Mark(Annotation annotation) {
    <T> T get(String member, Class<T> type) {
      return type.cast(
          Reflection.get(Reflection.method(annotation.annotationType(), member), annotation));
    }

    /** A string, or an enum constant's name. */
    String text(String member) {
      return get(member, Object.class).toString();
    }

    /** A flag, which older versions of Spring may not have. */
    boolean is(String member, boolean otherwise) {
      return Arrays.stream(annotation.annotationType().getDeclaredMethods())
              .anyMatch(method -> method.getName().equals(member))
          ? get(member, Boolean.class)
          : otherwise;
    }
  }

  /** Those of a class and its supertypes. */
  static Marks ofClass(Class<?> type) {
    List<Class<?>> types = new ArrayList<>();
    collect(type, types);
    return new Marks(types);
  }

  private static void collect(@Nullable Class<?> type, List<Class<?>> types) {
    if (type != null) {
      types.add(type);
      for (Class<?> parent : type.getInterfaces()) {
        collect(parent, types);
      }
      collect(type.getSuperclass(), types);
    }
  }

  static Marks of(@Nullable AnnotatedElement... members) {
    return new Marks(Arrays.stream(members).filter(Objects::nonNull).toList());
  }

  boolean has(String name) {
    return find(name).isPresent();
  }

  /** An annotation, used directly or on another annotation. */
  Optional<Mark> find(String name) {
    return places.stream().flatMap(place -> find(place, name, 0).stream()).findFirst();
  }

  private static Optional<Mark> find(AnnotatedElement place, String name, int depth) {
    Annotation[] all = place.getDeclaredAnnotations();
    for (Annotation annotation : all) {
      if (annotation.annotationType().getName().equals(name)) {
        return Optional.of(new Mark(annotation));
      }
    }
    for (Annotation annotation : all) {
      Class<?> composed = annotation.annotationType();
      Optional<Mark> inside =
          depth > 3 || composed.getName().startsWith("java.")
              ? Optional.empty()
              : find(composed, name, depth + 1);
      if (inside.isPresent()) {
        requireNoOverrides(composed);
        return inside;
      }
    }
    return Optional.empty();
  }

  /** The compiler has refused these already, but it does not see a subclass. */
  private static void requireNoOverrides(Class<?> composed) {
    for (Method member : composed.getDeclaredMethods()) {
      if (of(member).has("org.springframework.core.annotation.AliasFor")) {
        throw new IllegalStateException(
            "@" + composed.getName() + " has an @AliasFor. Use Spring's own annotation instead");
      }
    }
  }
}
