package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The way that Jackson makes the instances of a class.
 *
 * @param parameters the JSON names that it passes to a constructor or factory
 * @param isOpaque whether it passes the whole object, or values under names that are not known
 */
record Creator(Set<String> parameters, boolean isOpaque) {
  /** Empty if there is no way. */
  static Optional<Creator> of(TypeElement type) {
    List<ExecutableElement> candidates = candidates(type);
    List<Creator> declared =
        candidates.stream().flatMap(candidate -> declared(candidate).stream()).toList();
    if (!declared.isEmpty()) {
      return Optional.of(
          new Creator(
              declared.stream()
                  .flatMap(each -> each.parameters.stream())
                  .collect(Collectors.toSet()),
              declared.stream().anyMatch(Creator::isOpaque)));
    }
    boolean hasDefault =
        !type.getModifiers().contains(Modifier.ABSTRACT)
            && candidates.stream()
                .anyMatch(each -> isConstructor(each) && each.getParameters().isEmpty());
    return hasDefault || type.getKind() == ElementKind.RECORD
        ? Optional.of(new Creator(Set.of(), false))
        : Optional.empty();
  }

  /** Whether Jackson can make the class from the one value that its {@code @JsonValue} writes. */
  static boolean takesOneValue(TypeElement type) {
    return candidates(type).stream()
        .anyMatch(
            each ->
                each.getParameters().size() == 1
                    && (isConstructor(each)
                        || each.getSimpleName().toString().matches("valueOf|fromString")
                        || declared(each).isPresent()));
  }

  private static List<ExecutableElement> candidates(TypeElement type) {
    return Stream.concat(
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream(),
            ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.STATIC)))
        .toList();
  }

  private static boolean isConstructor(ExecutableElement candidate) {
    return candidate.getKind() == ElementKind.CONSTRUCTOR;
  }

  private static Optional<Creator> declared(ExecutableElement candidate) {
    List<Annotated> annotations = Annotated.on(List.of(candidate));
    Optional<String> mode =
        Annotated.find(annotations, Annotated.JACKSON + "JsonCreator")
            .map(creator -> creator.text("mode"));
    if (mode.orElse("").equals("DISABLED")) {
      return Optional.empty();
    }
    Optional<Annotated> listed = Annotated.find(annotations, "java.beans.ConstructorProperties");
    Set<String> names = new HashSet<>(listed.map(list -> list.texts("value")).orElse(List.of()));
    boolean allNamed = true;
    for (VariableElement parameter : candidate.getParameters()) {
      List<Annotated> own = Annotated.on(List.of(parameter));
      Optional<Annotated> name = Annotated.find(own, Annotated.JACKSON + "JsonProperty");
      name.ifPresent(given -> names.add(given.text("value")));
      names.addAll(aliases(own));
      allNamed &=
          listed.isPresent()
              || name.isPresent()
              || Annotated.find(own, Annotated.JACKSON + "JacksonInject").isPresent();
    }
    boolean isImplied = isConstructor(candidate) && allNamed && !names.isEmpty();
    return mode.isPresent() || isImplied
        ? Optional.of(
            new Creator(
                names, !allNamed || names.contains("") || mode.orElse("").equals("DELEGATING")))
        : Optional.empty();
  }

  /** The other names under which a member is read. */
  static List<String> aliases(List<Annotated> annotations) {
    return Annotated.find(annotations, Annotated.JACKSON + "JsonAlias")
        .map(alias -> alias.texts("value"))
        .orElse(List.of());
  }
}
