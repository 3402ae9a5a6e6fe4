package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reports the annotations that would otherwise be passed over. */
public final class AnnotationChecks {
  private AnnotationChecks() {}

  /** Reports each of our annotations that is on a member of no property. */
  static void reportUnused(Reading reading, DeclaredType type, List<Property> properties) {
    Set<Element> used =
        properties.stream()
            .flatMap(property -> property.annotations().stream())
            .map(Annotated::element)
            .collect(Collectors.toSet());
    Set<String> reported = new HashSet<>();
    for (DeclaredType declaring : reading.types().hierarchy(type)) {
      List<? extends Element> declared = JavaTypes.element(declaring).getEnclosedElements();
      List<Element> candidates =
          Stream.<Element>concat(
                  ElementFilter.fieldsIn(declared).stream(),
                  ElementFilter.methodsIn(declared).stream())
              .filter(member -> !used.contains(member))
              .toList();
      for (Annotated annotation : Annotated.on(candidates)) {
        if (annotation.isOurs() && reported.add(annotation.site() + annotation.name())) {
          reading.report(
              Problem.NOT_A_PROPERTY,
              annotation.site(),
              annotation.simpleName(),
              annotation.site());
        }
      }
    }
  }

  /** All the uses of an annotation on its member, as it may be repeated. */
  private static List<String> spelling(Property property, Annotated annotation) {
    return property.annotations().stream()
        .filter(
            other ->
                other.element().equals(annotation.element())
                    && other.name().equals(annotation.name()))
        .map(other -> other.mirror().toString())
        .distinct()
        .toList();
  }

  /** Reports a second mapping type, and a field and getter that disagree. */
  public static void reportConflicts(
      Reading reading, Property property, List<Annotated> typeAnnotations) {
    if (typeAnnotations.size() > 1) {
      Annotated second = typeAnnotations.get(1);
      reading.report(
          Problem.CONFLICTING_ANNOTATIONS,
          second.site(),
          property.site(),
          typeAnnotations.get(0).simpleName(),
          second.simpleName());
    }
    for (Annotated other : property.annotations()) {
      Annotated first = Annotated.find(property.annotations(), other.name()).orElse(other);
      boolean sameClass =
          Objects.equals(
              first.element().getEnclosingElement(), other.element().getEnclosingElement());
      if (other.isOurs()
          && sameClass
          && !first.element().equals(other.element())
          && !spelling(property, first).equals(spelling(property, other))) {
        reading.report(
            Problem.CONFLICTING_ANNOTATIONS,
            other.site(),
            property.site(),
            first.simpleName() + " on its field",
            other.simpleName() + " on its getter");
      }
    }
  }
}
