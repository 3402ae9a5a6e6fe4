package dev.searchwright.maven;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the classes of one source file, and collects its imports. */
final class TypeNames {
  private final String document;
  private final SortedSet<String> imports = new TreeSet<>();
  private final Map<JavaType.Declared, String> declared = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  TypeNames(JavaType.Declared root, Annotation onEachType) {
    document = root.name();
    // Generated code and Java itself use these without an import.
    Stream.of(
            document,
            document + "Fields",
            document + "Query",
            document + "Aggs",
            "Object",
            "Record",
            "String",
            "Override")
        .forEach(this::take);
    reserve(onEachType);
    reserveWithin(root);
    declared.put(root, document);
    // The objects nearest to the document get the shortest names.
    List<JavaType.Declared> queue = new ArrayList<>(List.of(root));
    for (int i = 0; i < queue.size(); i++) {
      JavaType.Declared parent = queue.get(i);
      parent.components().stream()
          .flatMap(component -> declaredIn(component.type()))
          .forEach(
              type -> {
                if (!declared.containsKey(type)) {
                  declared.put(type, claim(type.name(), of(parent)));
                  queue.add(type);
                }
              });
    }
  }

  static Stream<JavaType.Declared> declaredIn(JavaType type) {
    return type instanceof JavaType.Known known
        ? known.arguments().stream().flatMap(TypeNames::declaredIn)
        : Stream.of((JavaType.Declared) type);
  }

  private String claim(String wanted, String parent) {
    // A class's name is also its file's, which has a limit.
    String own = wanted.substring(0, Math.min(wanted.length(), 60));
    String qualified = parent.length() + own.length() > 80 ? own : parent + own;
    return Stream.concat(
            Stream.of(own, qualified), Stream.iterate(2, n -> n + 1).map(n -> qualified + n))
        .sequential()
        .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(this::take)
        .orElseThrow();
  }

  /** Some file systems do not tell names apart by case. */
  private String take(String name) {
    taken.add(name.toLowerCase(Locale.ROOT));
    return name;
  }

  private void reserveWithin(JavaType type) {
    if (type instanceof JavaType.Known known) {
      take(known.raw().getSimpleName());
      known.arguments().forEach(this::reserveWithin);
    } else if (type instanceof JavaType.Declared object) {
      object.annotations().forEach(this::reserve);
      for (JavaType.Component component : object.components()) {
        component.annotations().forEach(this::reserve);
        reserveWithin(component.type());
      }
    }
  }

  private void reserve(Annotation annotation) {
    take(annotation.type().getSimpleName());
    annotation.members().values().forEach(this::reserve);
  }

  private void reserve(Annotation.Value value) {
    if (value instanceof Annotation.Inner inner) {
      reserve(inner.annotation());
    } else if (value instanceof Annotation.Several several) {
      several.values().forEach(this::reserve);
    } else if (value instanceof Annotation.Constant constant) {
      take(constant.constant().getDeclaringClass().getNestHost().getSimpleName());
    }
  }

  String of(JavaType type) {
    if (type instanceof JavaType.Known known) {
      return of(known.raw())
          + (known.arguments().isEmpty()
              ? ""
              : known.arguments().stream()
                  .map(this::of)
                  .collect(Collectors.joining(", ", "<", ">")));
    }
    return Objects.requireNonNull(declared.get((JavaType.Declared) type));
  }

  String of(Class<?> type) {
    if (type.isArray()) {
      return of(type.getComponentType()) + "[]";
    }
    if (type.isMemberClass()) {
      return of(type.getEnclosingClass()) + "." + type.getSimpleName();
    }
    if (type.getSimpleName().equals(document)) {
      return type.getName();
    }
    if (!type.getPackageName().equals("java.lang")) {
      imports.add(type.getName());
    }
    return type.getSimpleName();
  }

  /** What has been named so far. */
  SortedSet<String> imports() {
    return imports;
  }
}
