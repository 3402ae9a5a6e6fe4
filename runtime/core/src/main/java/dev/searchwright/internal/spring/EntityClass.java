package dev.searchwright.internal.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.TypeResolutionContext;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.searchwright.internal.spring.Marks.Mark;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties that Spring stores for a class: its fields, whatever getters it has. */
final class EntityClass {
  final JavaType type;
  final Marks marks;

  /** By their stored names. */
  final Map<String, EntityProperty> properties = new LinkedHashMap<>();

  /** What is stored in {@code _class} for it. */
  final String typeHint;

  /** The Java names of the members that are not stored. */
  final Set<String> unstored = new HashSet<>();

  /** What sets the properties that are not set through their fields. */
  private final Map<EntityProperty, Method> setters = new HashMap<>();

  private final Map<EntityProperty, Field> fields = new HashMap<>();
  private final boolean isSnakeCase;
  private volatile @Nullable Creator creator;

  EntityClass(JavaType type, boolean isSnakeCase) {
    Class<?> raw = type.getRawClass();
    this.type = type;
    this.isSnakeCase = isSnakeCase;
    this.marks = Marks.ofClass(raw);
    this.typeHint = typeHint(raw);
    Set<String> seen = new HashSet<>();
    for (Class<?> owner = raw; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !field.getName().matches("\\$\\$_.*|.*\\$delegate")
            && seen.add(field.getName())) {
          add(field.getName(), field);
        }
      }
    }
    Arrays.stream(raw.getMethods())
        .filter(method -> method.getName().matches("(get|is)\\p{Lu}.*") && isGetter(method))
        .map(getter -> propertyName(getter.getName().replaceFirst("get|is", "")))
        .sorted()
        .filter(seen::add)
        .forEach(name -> add(name, null));
  }

  static String typeHint(Class<?> type) {
    return Marks.ofClass(type)
        .find(Marks.DATA + "TypeAlias")
        .map(alias -> alias.text("value"))
        .filter(alias -> !alias.isBlank())
        .orElse(type.getName());
  }

  private static boolean isGetter(Method method) {
    return method.getParameterCount() == 0
        && method.getReturnType() != void.class
        && method.getDeclaringClass() != Object.class
        && !Modifier.isStatic(method.getModifiers());
  }

  /** As in JavaBeans, {@code getURL} gives URL. */
  private static String propertyName(String stem) {
    return stem.length() > 1 && Character.isUpperCase(stem.charAt(1))
        ? stem
        : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
  }

  private void add(String name, @Nullable Field field) {
    Method getter = accessor("get|is", name, 0);
    Method setter = accessor("set", name, 1);
    Marks own = Marks.of(field, getter, setter);
    boolean byAccessors =
        own.find(Marks.DATA + "AccessType")
            .or(() -> marks.find(Marks.DATA + "AccessType"))
            .filter(access -> access.text("value").equals("PROPERTY"))
            .isPresent();
    AnnotatedMember member =
        byAccessors && getter != null
            ? new AnnotatedMethod(
                context(getter.getDeclaringClass()), Reflection.opened(getter), null, null)
            : field == null
                ? null
                : new AnnotatedField(context(field.getDeclaringClass()), field, null);
    if (member == null || !isStored(own, member.getRawType())) {
      unstored.add(name);
      return;
    }
    if (field != null) {
      Reflection.opened(field);
    }
    Optional<Mark> document = marks.find(Marks.SEARCH + "Document");
    EntityProperty property =
        new EntityProperty(name, member.getType(), member, own, document, isSnakeCase);
    properties.put(property.getName(), property);
    Method by = type.isRecordType() ? accessor("with", name, 1) : byAccessors ? setter : null;
    if (by != null) {
      setters.put(property, Reflection.opened(by));
    } else if (field != null && !type.isRecordType()) {
      fields.put(property, field);
    }
  }

  private static boolean isStored(Marks marks, Class<?> type) {
    return !type.getName()
            .equals("org.springframework.data.elasticsearch.core.query.SeqNoPrimaryTerm")
        && Stream.of(
                Marks.DATA + "Transient",
                Marks.BEANS + "Value",
                Marks.BEANS + "Autowired",
                Marks.SEARCH + "IndexedIndexName")
            .noneMatch(marks::has);
  }

  private TypeResolutionContext context(Class<?> declaring) {
    return new TypeResolutionContext.Basic(
        TypeFactory.defaultInstance(), type.findSuperType(declaring).getBindings());
  }

  private @Nullable Method accessor(String prefixes, String name, int parameters) {
    String stem = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (Method method : type.getRawClass().getMethods()) {
      String called = method.getName();
      if (method.getParameterCount() == parameters
          && called.endsWith(stem)
          && called.substring(0, called.length() - stem.length()).matches(prefixes)
          && !method.isBridge()
          && !Modifier.isStatic(method.getModifiers())) {
        return method;
      }
    }
    return null;
  }

  Optional<EntityProperty> byJavaName(String name) {
    return properties.values().stream().filter(each -> each.javaName.equals(name)).findFirst();
  }

  /** Found at the first read, as a class that is only written needs none. */
  Creator creator() {
    Creator known = creator;
    if (known == null) {
      known = Creator.of(this);
      creator = known;
    }
    return known;
  }

  /** An entity with these values by their stored names. Other properties keep their defaults. */
  Object create(Map<String, Object> values) {
    Object entity = creator().create(values);
    for (EntityProperty property : properties.values()) {
      Object value = values.get(property.getName());
      if (value != null) {
        entity = set(entity, property, value);
      }
    }
    return entity;
  }

  private Object set(Object entity, EntityProperty property, Object value) {
    Method setter = setters.get(property);
    if (setter != null) {
      Object changed = Reflection.call(setter, entity, value);
      return changed != null && type.isRecordType() ? changed : entity;
    }
    Field field = fields.get(property);
    try {
      if (field != null) {
        field.set(entity, value);
      }
      return entity;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(field + " cannot be set", e);
    }
  }
}
