package dev.searchwright.spring;

import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.Index;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the indexes of the classes in {@code searchwright.documents}. */
final class ListedIndexes {
  private ListedIndexes() {}

  /** For each class, its beans, or else its generated constant. */
  static List<Index<?>> of(List<Class<?>> listed, List<Index<?>> beans) {
    if (listed.isEmpty()) {
      throw new SetupException(
          "searchwright.startup is set, but no documents are listed.",
          "List their classes in searchwright.documents, as in com.example.Book.");
    }
    List<Index<?>> indexes = new ArrayList<>();
    for (Class<?> type : listed) {
      Optional<Index<?>> generated = constant(type);
      Class<?> document = generated.isPresent() ? documentClass(generated.get()) : type;
      List<Index<?>> own = beans.stream().filter(bean -> documentClass(bean) == document).toList();
      if (own.isEmpty()) {
        indexes.add(named(generated.orElseThrow(() -> notADocument(type))));
      } else {
        own.forEach(bean -> indexes.add(named(bean)));
      }
    }
    return indexes;
  }

  static Class<?> documentClass(Index<?> index) {
    return Target.of(index).documentClass();
  }

  /** The constant of a generated class, or of the class that was generated for this one. */
  private static Optional<Index<?>> constant(Class<?> type) {
    if (Index.class.isAssignableFrom(type)) {
      return Stream.of(type.getDeclaredFields())
          .filter(field -> Modifier.isStatic(field.getModifiers()) && field.getType() == type)
          .findFirst()
          .map(ListedIndexes::value);
    }
    String name = joinedName(type) + "Fields";
    return ClassUtils.isPresent(name, type.getClassLoader())
        ? Optional.<Class<?>>of(ClassUtils.resolveClassName(name, type.getClassLoader()))
            .filter(Index.class::isAssignableFrom)
            .flatMap(ListedIndexes::constant)
            .filter(index -> documentClass(index) == type)
        : Optional.empty();
  }

  private static String joinedName(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null ? type.getName() : joinedName(outer) + type.getSimpleName();
  }

  private static Index<?> value(Field constant) {
    ReflectionUtils.makeAccessible(constant);
    return (Index<?>) Objects.requireNonNull(ReflectionUtils.getField(constant, null));
  }

  private static Index<?> named(Index<?> index) {
    String name;
    try {
      name = index.indexName();
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw unnamed(index);
    }
    if (name.contains("#{") || name.contains("${")) {
      throw unnamed(index);
    }
    return index;
  }

  private static SetupException unnamed(Index<?> index) {
    Class<?> document = documentClass(index);
    return new SetupException(
        "The index of " + document.getName() + " is named only at run time.",
        "Declare a bean of the type Index<"
            + document.getSimpleName()
            + "> that returns the generated constant's index(name), and search through that bean.");
  }

  private static SetupException notADocument(Class<?> type) {
    return new SetupException(
        "searchwright.documents lists "
            + type.getName()
            + ", but there is no generated class "
            + joinedName(type)
            + "Fields for it.",
        "Check that it has @Document and that searchwright-processor runs, for a Spring Data entity with -Asearchwright.springData=true. If the generated class has another name, list that class.");
  }
}
