package dev.searchwright.internal.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.SpringEntity;
import dev.searchwright.internal.spring.Marks.Mark;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of one document that is a Spring Data entity. Safe across threads. */
public final class Entities {
  /** The stored hints are data, so there is a limit to how many are remembered. */
  private static final int MAX_HINTS = 256;

  private final FieldModel<?> root;
  private final SpringEntity document;
  private final Map<JavaType, EntityClass> classes = new ConcurrentHashMap<>();
  private final Map<Class<?>, Function<Object, Optional<Object>>> routings =
      new ConcurrentHashMap<>();

  public Entities(FieldModel<?> root, SpringEntity document) {
    this.root = root;
    this.document = document;
  }

  /** A mapper that writes and reads them as Spring does, whatever Jackson annotations they have. */
  public ObjectMapper mapper() {
    return EntityModule.mapper(this, new ValueForms(root), document.writesTypeHints());
  }

  EntityClass of(JavaType type) {
    return classes.computeIfAbsent(type, key -> new EntityClass(key, document.isSnakeCase()));
  }

  /** Gives the class to read an object as, by its hint. That is never other than a subclass. */
  Function<String, EntityClass> byHint(EntityClass declared) {
    Map<String, EntityClass> known = new ConcurrentHashMap<>();
    return hint ->
        known.size() < MAX_HINTS
            ? known.computeIfAbsent(hint, key -> subclass(declared, key))
            : subclass(declared, hint);
  }

  private EntityClass subclass(EntityClass declared, String hint) {
    Class<?> base = declared.type.getRawClass();
    Optional<Class<?>> named =
        permitted(base)
            .filter(type -> EntityClass.typeHint(type).equals(hint))
            .findFirst()
            .or(() -> loaded(hint, root.storage().type()));
    // A document may be read as a view of another class, but an object has a hint for a reason.
    if (named.isEmpty() && !hint.contains(".") && !base.isAssignableFrom(root.storage().type())) {
      throw new IllegalArgumentException(
          "the @TypeAlias \""
              + hint
              + "\" is of no known subclass; declare "
              + base.getSimpleName()
              + " as sealed");
    }
    return named
        .filter(base::isAssignableFrom)
        .map(
            type -> of(TypeFactory.defaultInstance().constructSpecializedType(declared.type, type)))
        .orElse(declared);
  }

  private static Stream<Class<?>> permitted(Class<?> type) {
    return type.isSealed()
        ? Stream.concat(
            Stream.of(type),
            Arrays.stream(type.getPermittedSubclasses()).flatMap(Entities::permitted))
        : Stream.of(type);
  }

  private static Optional<Class<?>> loaded(String name, Class<?> neighbour) {
    try {
      return Optional.of(Class.forName(name, false, neighbour.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError renamed) {
      return Optional.empty();
    }
  }

  /**
   * The routing that Spring stores an entity with; null if it has none.
   *
   * @throws IllegalArgumentException if that takes an expression
   */
  public @Nullable String routing(Object entity) {
    return routings
        .computeIfAbsent(entity.getClass(), this::routingOf)
        .apply(entity)
        .map(Object::toString)
        .filter(routing -> !routing.isEmpty())
        .orElse(null);
  }

  private Function<Object, Optional<Object>> routingOf(Class<?> type) {
    EntityClass entity = of(TypeFactory.defaultInstance().constructType(type));
    Optional<Mark> routing = entity.marks.find(Marks.SEARCH + "Routing");
    Optional<EntityProperty> by = routing.flatMap(mark -> entity.byJavaName(mark.text("value")));
    if (routing.isPresent() && by.isEmpty()) {
      throw new IllegalArgumentException(
          "The @Routing of "
              + type.getName()
              + " is an expression, which only Spring can evaluate. Give the value with WriteOptions.routing or BulkOptions.routing");
    }
    Optional<EntityProperty> join =
        entity.properties.values().stream()
            .filter(
                property ->
                    property
                        .getType()
                        .getRawClass()
                        .getName()
                        .equals("org.springframework.data.elasticsearch.core.join.JoinField"))
            .findFirst();
    return value ->
        by.map(property -> property.get(value))
            .or(() -> join.map(property -> property.get(value)).map(Entities::parent));
  }

  private static @Nullable Object parent(Object join) {
    return Reflection.call(Reflection.method(join.getClass(), "getParent"), join);
  }
}
