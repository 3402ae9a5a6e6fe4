package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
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
      if (Implementations.isGenerated(JavaTypes.element(declaring))) {
        continue;
      }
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
        } else if (annotation.simpleName().equals("JsonSerialize")
            && Databind.isOnlyJackson3(annotation, List.of())
            && Annotated.find(
                    Annotated.on(List.of(annotation.element())), Annotated.JACKSON + "JsonIgnore")
                .isEmpty()) {
          reading.report(
              Problem.ANNOTATION_IGNORED,
              annotation.site(),
              annotation.simpleName(),
              annotation.site(),
              "it is Jackson 3's, which does not make a member a property in Jackson 2. Add @JsonProperty to store the member");
        }
      }
    }
  }

  /** Warns of what Jackson 3's annotations ask for in vain, where that is not an error. */
  static void reportJackson3(Reading reading, List<Annotated> onClass, List<Property> properties) {
    Databind.reportIgnored(
        reading, onClass, each -> !JacksonLimits.isRefusedJackson3(each, onClass));
    for (Property property : properties) {
      boolean isUnsearched =
          property.ours("Mapping").filter(mapping -> !mapping.flag("enabled")).isPresent();
      Databind.reportIgnored(
          reading,
          property.annotations(),
          each -> isUnsearched || !JacksonLimits.isRefusedJackson3(each, property.annotations()));
    }
  }

  /**
   * Warns of accessors such as {@code name()} that Jackson passes over, where they are evidently
   * meant to be stored: Lombok wrote them, a processor implements them, or the class has nothing
   * else.
   */
  static void reportFluent(
      Reading reading,
      List<Annotated> onClass,
      List<Member> members,
      List<Property> properties,
      Predicate<Member> isVisibleField) {
    Set<Element> stored = properties.stream().map(Property::element).collect(Collectors.toSet());
    for (Member getter : members) {
      if (getter.role() != Member.Role.GETTER
          || getter.isExplicit()
          || getter.isIgnored()
          || !getter.stem().isEmpty()) {
        continue;
      }
      Optional<Member> field =
          members.stream()
              .filter(member -> member.role() == Member.Role.FIELD)
              .filter(
                  member ->
                      member.name().equals(getter.name()) || Lombok.dropsPrefix(getter, member))
              .min(Comparator.comparing(member -> member.name().length()));
      boolean isLomboks = Lombok.wrote(getter.element());
      boolean isMeant =
          field.isPresent()
              ? (isLomboks || properties.isEmpty()) && getter.isVisibleAt("PUBLIC_ONLY")
              : getter.modifiers().contains(Modifier.ABSTRACT)
                  && Implementations.isTemplate(getter.element().getEnclosingElement())
                  && !JavaTypes.name(getter.type()).endsWith("Builder");
      Member held = field.orElse(getter);
      if (isMeant
          && (!stored.contains(held.element())
              || (Lombok.getterLostToConfig(held, members).isPresent()
                  && !isVisibleField.test(held)))
          && !stored.contains(getter.element())
          && !held.isIgnored()
          && !held.isExplicit()
          && !held.modifiers().contains(Modifier.TRANSIENT)
          && PropertyReader.isListed(getter.name(), onClass)) {
        Site site = Site.of(held.element());
        reading.report(
            Problem.NOT_STORED,
            site,
            site,
            isLomboks
                ? ". Lombok's @Jacksonized with @Accessors(fluent = true) stores them all"
                : "");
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
