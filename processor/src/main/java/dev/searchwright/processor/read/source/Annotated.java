package dev.searchwright.processor.read.source;

import dev.searchwright.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * One use of an annotation. Annotations are known by name, so that neither Jackson nor Lombok has
 * to be on the processor's path.
 */
public record Annotated(Element element, AnnotationMirror mirror) {
  public static final String OURS = "dev.searchwright.annotation.";
  public static final String JACKSON = "com.fasterxml.jackson.annotation.";
  public static final String DATABIND = "com.fasterxml.jackson.databind.annotation.";

  /**
   * The annotations of the elements in order, with repeated ones and those in Jackson's bundles.
   */
  public static List<Annotated> on(List<? extends Element> elements) {
    List<Annotated> found = new ArrayList<>();
    for (Element element : elements) {
      element.getAnnotationMirrors().forEach(mirror -> add(new Annotated(element, mirror), found));
    }
    return found;
  }

  private static void add(Annotated annotation, List<Annotated> found) {
    if (annotation.isOurs() && annotation.simpleName().equals("List")) {
      found.addAll(annotation.annotations("value"));
      return;
    }
    boolean isNew = find(found, annotation.name()).isEmpty();
    found.add(annotation);
    if (isNew && !annotation.isOurs()) {
      Element type = annotation.mirror.getAnnotationType().asElement();
      List<Annotated> inside =
          type.getAnnotationMirrors().stream().map(mirror -> new Annotated(type, mirror)).toList();
      if (find(inside, JACKSON + "JacksonAnnotationsInside").isPresent()) {
        inside.forEach(bundled -> add(bundled, found));
      }
    }
  }

  public static Optional<Annotated> find(List<Annotated> annotations, String name) {
    for (Annotated annotation : annotations) {
      if (annotation.name().equals(name)) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }

  /** Whether an annotation is written on the element itself. */
  public static boolean isOn(@Nullable Element element, String name) {
    return element != null
        && element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> JavaTypes.name(mirror.getAnnotationType()).equals(name));
  }

  /** One of Searchwright's annotations on an element. */
  public static Optional<Annotated> ours(Element element, String simpleName) {
    return find(on(List.of(element)), OURS + simpleName);
  }

  public String name() {
    return JavaTypes.name(mirror.getAnnotationType());
  }

  public boolean isOurs() {
    return name().startsWith(OURS);
  }

  public String simpleName() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  public Site site() {
    return Site.of(element, mirror, null);
  }

  public Site site(String member) {
    return Site.of(element, mirror, given(member));
  }

  /** Whether the source spells the member out. */
  public boolean has(String member) {
    return given(member) != null;
  }

  /** The members that the source spells out. */
  public List<String> members() {
    return mirror.getElementValues().keySet().stream()
        .map(key -> key.getSimpleName().toString())
        .sorted()
        .toList();
  }

  /** A string, or an enum constant's name. */
  public String text(String member) {
    return text(value(member), member);
  }

  public boolean flag(String member) {
    return as(Boolean.class, value(member), member);
  }

  public Number number(String member) {
    return as(Number.class, value(member), member);
  }

  public DeclaredType type(String member) {
    DeclaredType type = as(DeclaredType.class, value(member), member);
    JavaTypes.requireResolved(type, site(member));
    return type;
  }

  public List<DeclaredType> types(String member) {
    List<DeclaredType> types =
        values(member).stream().map(value -> as(DeclaredType.class, value, member)).toList();
    types.forEach(type -> JavaTypes.requireResolved(type, site(member)));
    return types;
  }

  public List<String> texts(String member) {
    return values(member).stream().map(value -> text(value, member)).toList();
  }

  public List<Annotated> annotations(String member) {
    return values(member).stream()
        .map(value -> new Annotated(element, as(AnnotationMirror.class, value, member)))
        .toList();
  }

  private List<AnnotationValue> values(String member) {
    AnnotationValue value = value(member);
    return value.getValue() instanceof List<?> list
        ? list.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  private String text(AnnotationValue value, String member) {
    return value.getValue() instanceof VariableElement constant
        ? constant.getSimpleName().toString()
        : as(String.class, value, member);
  }

  private <T> T as(Class<T> type, AnnotationValue value, String member) {
    // Compilers give this text for a constant or class that they cannot find.
    if (!type.isInstance(value.getValue()) || "<error>".equals(value.getValue())) {
      throw unresolved(member);
    }
    return type.cast(value.getValue());
  }

  private AnnotationValue value(String member) {
    AnnotationValue given = given(member);
    if (given != null) {
      return given;
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(member) && method.getDefaultValue() != null) {
        return method.getDefaultValue();
      }
    }
    throw unresolved(member);
  }

  private @Nullable AnnotationValue given(String member) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue();
      }
    }
    return null;
  }

  private MissingTypeException unresolved(String member) {
    return new MissingTypeException("The " + member + " of @" + simpleName(), site(member));
  }
}
