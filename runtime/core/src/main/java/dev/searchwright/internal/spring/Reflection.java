package dev.searchwright.internal.spring;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls into Spring's and the user's classes, with their own exceptions unwrapped. */
final class Reflection {
  private Reflection() {}

  /** A class that lies beside another, or in the same application. */
  static Class<?> load(String name, Class<?> neighbour) {
    try {
      return Class.forName(name, false, neighbour.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("This version of Spring Data has no " + name, e);
    }
  }

  /** A public method. */
  static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type.getName() + " has no method " + name, e);
    }
  }

  /** A constructor of any visibility. */
  static Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    try {
      return opened(type.getDeclaredConstructor(parameters));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(
          type.getName() + " needs a constructor that takes " + Arrays.toString(parameters), e);
    }
  }

  /** The one constant of an enum, or else a new object. */
  static Object instance(Class<?> type) {
    return type.isEnum() ? type.getEnumConstants()[0] : get(constructor(type), null);
  }

  static <T extends AccessibleObject> T opened(T member) {
    if (!member.trySetAccessible()) {
      throw new IllegalStateException(
          member + " is not accessible. Open its package to dev.searchwright.core");
    }
    return member;
  }

  /** As {@link #call}, for a result that is never null. */
  static Object get(Executable code, @Nullable Object target, @Nullable Object... arguments) {
    return Objects.requireNonNull(call(code, target, arguments), code::toString);
  }

  static @Nullable Object call(
      Executable code, @Nullable Object target, @Nullable Object... arguments) {
    try {
      return code instanceof Method method
          ? method.invoke(target, arguments)
          : ((Constructor<?>) code).newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalArgumentException(code + " threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(code + " cannot be called", e);
    }
  }
}
