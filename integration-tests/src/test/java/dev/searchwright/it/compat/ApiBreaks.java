package dev.searchwright.it.compat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasGenericTemplates;
import japicmp.model.JApiMethod;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What japicmp finds incompatible between two versions, in source or in binary form. */
final class ApiBreaks {
  private ApiBreaks() {}

  static List<String> between(ApiView before, ApiView after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(before.jar(), "1", "before"),
                new JApiCmpArchive(after.jar(), "2", "after"))) {
      if (type.getOldClass().isEmpty()) {
        continue;
      }
      String name = type.getFullyQualifiedName();
      add(breaks, name, type);
      add(breaks, name, type.getSuperclass());
      type.getInterfaces()
          .forEach(each -> add(breaks, name + " as " + each.getFullyQualifiedName(), each));
      type.getFields().forEach(each -> add(breaks, name + "." + each.getName(), each));
      type.getConstructors().forEach(each -> add(breaks, name + " constructor", each));
      type.getMethods().forEach(each -> add(breaks, name + "." + each.getName() + "()", each));
    }
    return breaks;
  }

  /** An element, and the parts of it under which japicmp files changes to generics. */
  private static Stream<JApiCompatibility> parts(JApiCompatibility element) {
    List<JApiCompatibility> parts = new ArrayList<>(List.of(element));
    if (element instanceof JApiHasGenericTemplates generic) {
      parts.addAll(generic.getGenericTemplates());
    }
    if (element instanceof JApiBehavior behavior) {
      parts.addAll(behavior.getParameters());
    }
    if (element instanceof JApiMethod method) {
      parts.add(method.getReturnType());
    }
    return parts.stream();
  }

  private static void add(List<String> breaks, String name, JApiCompatibility element) {
    parts(element)
        .flatMap(part -> part.getCompatibilityChanges().stream())
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        // japicmp reports some new default methods as abstract ones.
        .filter(
            change ->
                change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
                    || !(element instanceof JApiMethod method)
                    || method
                        .getNewMethod()
                        .filter(added -> !Modifier.isAbstract(added.getModifiers()))
                        .isEmpty())
        // It matters only to a class that inherits the same method from two interfaces.
        .filter(
            change -> change.getType() != JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT)
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }
}
