package dev.searchwright.internal.spring;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The constructors of Kotlin's classes. What only their metadata tells is asked of Spring. */
final class KotlinConstructors {
  private KotlinConstructors() {}

  static boolean isKotlin(Class<?> type) {
    return Marks.of(type).has("kotlin.Metadata");
  }

  /** Empty for a Java class too. */
  static Optional<Constructor<?>> primary(Class<?> type) {
    if (!isKotlin(type)) {
      return Optional.empty();
    }
    Class<?> beans = Reflection.load("org.springframework.beans.BeanUtils", type);
    return Optional.ofNullable(
        (Constructor<?>)
            Reflection.call(
                Reflection.method(beans, "findPrimaryConstructor", Class.class), null, type));
  }

  /** The names of the parameters that the source declares; empty for any other code. */
  static Optional<List<String>> names(Executable code) {
    Class<?> type = code.getDeclaringClass();
    if (!(code instanceof Constructor) || !isKotlin(type)) {
      return Optional.empty();
    }
    Class<?> finder =
        Reflection.load("org.springframework.core.DefaultParameterNameDiscoverer", type);
    return Optional.ofNullable(
            (String[])
                Reflection.call(
                    Reflection.method(finder, "getParameterNames", Constructor.class),
                    Reflection.instance(finder),
                    code))
        .map(List::of);
  }

  /**
   * The twin of a constructor that has default values. After the declared parameters it takes a bit
   * for each, set if that one is left out, and then a null.
   */
  static Optional<Executable> withDefaults(Executable code, int declared) {
    Class<?> type = code.getDeclaringClass();
    if (!(code instanceof Constructor) || declared == 0 || !isKotlin(type)) {
      return Optional.empty();
    }
    List<Class<?>> types =
        new ArrayList<>(Arrays.asList(code.getParameterTypes()).subList(0, declared));
    types.addAll(Collections.nCopies((declared + Integer.SIZE - 1) / Integer.SIZE, int.class));
    types.add(Reflection.load("kotlin.jvm.internal.DefaultConstructorMarker", type));
    return Arrays.<Executable>stream(type.getDeclaredConstructors())
        .filter(twin -> Arrays.asList(twin.getParameterTypes()).equals(types))
        .findFirst();
  }
}
