package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;

/** The annotations that Spring finds for a class or a property, the nearest first. */
record Marks(List<Annotated> all) {
  static final String DATA = "org.springframework.data.annotation.";
  static final String SEARCH = "org.springframework.data.elasticsearch.annotations.";
  static final String BEANS = "org.springframework.beans.factory.annotation.";

  /** Those of the elements, and those on the annotations that a user has composed. */
  static Marks on(List<? extends Element> elements) {
    List<Annotated> all = new ArrayList<>();
    elements.forEach(element -> collect(element, all, new HashSet<>()));
    return new Marks(all);
  }

  static Marks onClass(JavaTypes types, DeclaredType type) {
    return on(types.hierarchy(type).stream().map(JavaTypes::element).toList());
  }

  private static void collect(Element element, List<Annotated> all, Set<String> seen) {
    List<Annotated> own =
        element.getAnnotationMirrors().stream()
            .map(mirror -> new Annotated(element, mirror))
            .toList();
    all.addAll(own);
    for (Annotated annotation : own) {
      if (!annotation
              .name()
              .matches("(java|lombok|org\\.springframework|dev\\.searchwright\\.annotation)\\..*")
          && seen.add(annotation.name())) {
        collect(annotation.mirror().getAnnotationType().asElement(), all, seen);
      }
    }
  }

  Optional<Annotated> find(String name) {
    return Annotated.find(all, name);
  }

  /** One of Spring Data Elasticsearch's own. */
  Optional<Annotated> search(String simpleName) {
    return find(SEARCH + simpleName);
  }

  /** One of those that all of Spring Data shares. */
  boolean hasData(String simpleName) {
    return find(DATA + simpleName).isPresent();
  }

  /** A composed annotation that changes the members of Spring's own. */
  Optional<Element> overriding() {
    return all.stream()
        .filter(annotation -> annotation.name().startsWith(SEARCH))
        .map(Annotated::element)
        .filter(holder -> holder.getKind() == ElementKind.ANNOTATION_TYPE)
        .filter(
            holder ->
                on(holder.getEnclosedElements())
                    .find("org.springframework.core.annotation.AliasFor")
                    .isPresent())
        .findFirst();
  }
}
