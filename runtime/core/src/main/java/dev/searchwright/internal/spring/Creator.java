package dev.searchwright.internal.spring;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constructor or factory method with which Spring makes an entity.
 *
 * @param hasDefaults whether it is one of {@link KotlinConstructors#withDefaults}
 */
record Creator(Executable code, List<Argument> arguments, boolean hasDefaults) {
  /**
   * One parameter.
   *
   * @param name the stored name; null if the member is not stored
   * @param absent the value for one that is not stored: null, or a primitive's zero
   */
  private record Argument(@Nullable String name, @Nullable Object absent) {}

  static Creator of(EntityClass entity) {
    Class<?> type = entity.type.getRawClass();
    Executable code = choose(type);
    List<String> names = KotlinConstructors.names(code).orElseGet(() -> names(code));
    Parameter[] parameters = code.getParameters();
    List<Argument> arguments = new ArrayList<>();
    for (String name : names) {
      Parameter parameter = parameters[arguments.size()];
      require(
          !Marks.of(parameter).has(Marks.BEANS + "Value"),
          code + " has a parameter with @Value, which only Spring can evaluate");
      Optional<EntityProperty> property = entity.byJavaName(name);
      require(
          property.isPresent() || entity.unstored.contains(name),
          code + " has the parameter " + name + ". Name it as a property");
      arguments.add(
          new Argument(
              property.map(EntityProperty::getName).orElse(null),
              Array.get(Array.newInstance(parameter.getType(), 1), 0)));
    }
    Optional<Executable> twin = KotlinConstructors.withDefaults(code, arguments.size());
    return new Creator(
        Reflection.opened(twin.orElse(code)), List.copyOf(arguments), twin.isPresent());
  }

  private static List<String> names(Executable code) {
    require(
        Arrays.stream(code.getParameters()).allMatch(Parameter::isNamePresent),
        code + " has no parameter names. Compile it with -parameters, as Spring needs too");
    return Arrays.stream(code.getParameters()).map(Parameter::getName).toList();
  }

  private static Executable choose(Class<?> type) {
    require(
        !Modifier.isAbstract(type.getModifiers()),
        type.getName() + " is abstract, and the stored _class names none of its subclasses");
    List<Constructor<?>> constructors =
        Arrays.stream(type.getDeclaredConstructors()).filter(each -> !each.isSynthetic()).toList();
    Optional<Executable> marked =
        Stream.<Executable>concat(Arrays.stream(type.getDeclaredMethods()), constructors.stream())
            .filter(each -> Marks.of(each).has(Marks.DATA + "PersistenceCreator"))
            .findFirst()
            .or(() -> KotlinConstructors.primary(type));
    if (marked.isPresent()) {
      return marked.get();
    }
    if (type.isRecord()) {
      return Reflection.constructor(
          type,
          Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    }
    List<Constructor<?>> usable =
        constructors.stream()
            .filter(each -> each.getParameterCount() == 0 || constructors.size() == 1)
            .toList();
    require(
        !usable.isEmpty(),
        type.getName() + " has several constructors. Mark one with @PersistenceCreator");
    return usable.get(0);
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalStateException(complaint);
    }
  }

  /** Makes an entity, and removes the values that it was given. */
  Object create(Map<String, Object> values) {
    @Nullable Object[] given = new Object[code.getParameterCount()];
    int leftOut = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Object value = argument.name == null ? null : values.remove(argument.name);
      given[i] = value == null ? argument.absent : value;
      if (hasDefaults) {
        int bit = i % Integer.SIZE;
        leftOut = (bit == 0 ? 0 : leftOut) | (value == null ? 1 << bit : 0);
        given[arguments.size() + i / Integer.SIZE] = leftOut;
      }
    }
    return Reflection.get(code, null, given);
  }
}
