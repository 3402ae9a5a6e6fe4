package dev.searchwright.maven;

import java.util.List;
import java.util.Map;

/** The type of a component. */
sealed interface JavaType {
  /** A class of the JDK or of Searchwright. */
  record Known(Class<?> raw, List<JavaType> arguments) implements JavaType {}

  /**
   * A record to declare. Objects with the same name and components share one.
   *
   * @param name the name that it would best have
   */
  record Declared(String name, List<Annotation> annotations, List<Component> components)
      implements JavaType {}

  /**
   * One property.
   *
   * @param remark why it is declared as it is, where that is not plain; or empty
   */
  record Component(List<Annotation> annotations, JavaType type, String name, String remark) {}

  static JavaType of(Class<?> raw, JavaType... arguments) {
    return new Known(raw, List.of(arguments));
  }

  static JavaType anyMap() {
    return of(Map.class, of(String.class), of(Object.class));
  }
}
