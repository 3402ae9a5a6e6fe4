package dev.searchwright.internal.binding;

import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class that Jackson's defaults can bind in only one way: a record, or a bean with a constructor
 * without parameters and a setter or a public field for each property. Nothing in it or in its
 * supertypes has an annotation that Jackson heeds.
 *
 * @param properties for a record, in the order of the constructor's parameters
 */
record PlainClass(Constructor<?> constructor, List<Property> properties) {
  private static final List<String> HEEDED =
      List.of("com.fasterxml.jackson.", "tools.jackson.", "java.beans.", "kotlin.");

  /**
   * One thing that Jackson would set.
   *
   * @param member the setter or the field; null in a record
   */
  record Property(String name, Type type, @Nullable AccessibleObject member) {}

  /** Null for any other class, and for one that a module keeps from this one. */
  static @Nullable PlainClass of(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())
        || Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)) {
      return null;
    }
    try {
      PlainClass plain =
          speaksToJackson(type) ? null : type.isRecord() ? ofRecord(type) : ofBean(type);
      return plain != null && plain.showsOnlyItsProperties() && plain.constructor.trySetAccessible()
          ? plain
          : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  private static @Nullable PlainClass ofRecord(Class<?> type) throws NoSuchMethodException {
    for (Method method : type.getMethods()) {
      if (isSetter(method)) {
        return null;
      }
    }
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    List<Property> properties = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = components[i].getType();
      properties.add(new Property(components[i].getName(), components[i].getGenericType(), null));
    }
    return new PlainClass(type.getDeclaredConstructor(parameters), properties);
  }

  private static @Nullable PlainClass ofBean(Class<?> type) throws NoSuchMethodException {
    List<Property> properties = new ArrayList<>();
    Set<String> fields = new HashSet<>();
    for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
      // Jackson has its own ways with the JDK's classes, such as exceptions.
      if (owner.getName().startsWith("java.")) {
        return null;
      }
      for (Method method : owner.getDeclaredMethods()) {
        if (isSetter(method)) {
          properties.add(ofSetter(method));
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        int modifiers = field.getModifiers();
        boolean isHidden = !fields.add(field.getName());
        if (Modifier.isPublic(modifiers) && !Modifier.isStatic(modifiers)) {
          if (isHidden || Modifier.isFinal(modifiers) || Modifier.isTransient(modifiers)) {
            return null;
          }
          properties.add(new Property(field.getName(), field.getGenericType(), field));
        }
      }
    }
    for (Method method : type.getMethods()) {
      if (method.isDefault() && isSetter(method)) {
        properties.add(ofSetter(method));
      }
    }
    Set<String> names = new HashSet<>();
    for (Property property : properties) {
      AccessibleObject member = property.member;
      if (!names.add(property.name) || member == null || !member.trySetAccessible()) {
        return null;
      }
    }
    return new PlainClass(type.getDeclaredConstructor(), properties);
  }

  /** Jackson would write any other getter, and the mapper would differ from the descriptors. */
  private boolean showsOnlyItsProperties() {
    Set<String> names = new HashSet<>();
    for (Property property : properties) {
      names.add(property.name);
    }
    for (Method method : constructor.getDeclaringClass().getMethods()) {
      String name = method.getName();
      int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
      if (prefix > 0
          && method.getParameterCount() == 0
          && method.getDeclaringClass() != Object.class
          && !Modifier.isStatic(method.getModifiers())
          && !names.contains(name)
          && !names.contains(BeanNames.property(name.substring(prefix)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSetter(Method method) {
    return method.getName().startsWith("set")
        && method.getParameterCount() == 1
        && !Modifier.isStatic(method.getModifiers());
  }

  private static Property ofSetter(Method setter) {
    return new Property(
        BeanNames.property(setter.getName().substring("set".length())),
        setter.getGenericParameterTypes()[0],
        setter);
  }

  /** Whether the class, a supertype or any of their members has an annotation for Jackson. */
  static boolean speaksToJackson(Class<?> type) {
    if (type.getName().startsWith("java.")) {
      return false;
    }
    List<AnnotatedElement> parts = new ArrayList<>(List.of(type.getDeclaredFields()));
    parts.addAll(List.of(type.getDeclaredMethods()));
    parts.addAll(List.of(type.getDeclaredConstructors()));
    parts.add(type);
    for (AnnotatedElement part : parts) {
      if (isHeeded(part.getDeclaredAnnotations())) {
        return true;
      }
      if (part instanceof Executable executable) {
        for (Annotation[] ofParameter : executable.getParameterAnnotations()) {
          if (isHeeded(ofParameter)) {
            return true;
          }
        }
      }
    }
    for (Class<?> implemented : type.getInterfaces()) {
      if (isJacksons(implemented) || speaksToJackson(implemented)) {
        return true;
      }
    }
    return type.getSuperclass() != null && speaksToJackson(type.getSuperclass());
  }

  /** An annotation of the user's can bundle Jackson's, and then has one of them itself. */
  private static boolean isHeeded(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      if (isJacksons(annotation.annotationType())) {
        return true;
      }
      for (Annotation inner : annotation.annotationType().getDeclaredAnnotations()) {
        if (isJacksons(inner.annotationType())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isJacksons(Class<?> type) {
    for (String prefix : HEEDED) {
      if (type.getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
