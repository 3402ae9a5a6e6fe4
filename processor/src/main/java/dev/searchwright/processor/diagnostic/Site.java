package dev.searchwright.processor.diagnostic;

import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The place in the source that a diagnostic points at. */
public final class Site {
  private final Element element;
  private final @Nullable AnnotationMirror annotation;
  private final @Nullable AnnotationValue value;

  private Site(
      Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
    this.element = element;
    this.annotation = annotation;
    this.value = value;
  }

  public static Site of(Element element) {
    return new Site(element, null, null);
  }

  public static Site of(
      Element element, AnnotationMirror annotation, @Nullable AnnotationValue value) {
    return new Site(element, annotation, value);
  }

  Element element() {
    return element;
  }

  /** Whether this is in a file under compilation. A class file has no lines to point at. */
  boolean isIn(Set<String> sources) {
    for (Element outer = element; outer != null; outer = outer.getEnclosingElement()) {
      if (outer instanceof TypeElement type
          && sources.contains(type.getQualifiedName().toString())) {
        return true;
      }
    }
    return false;
  }

  void print(Messager messager, Diagnostic.Kind kind, String message) {
    messager.printMessage(kind, message, element, annotation, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site that
        && element.equals(that.element)
        && Objects.equals(annotation, that.annotation)
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  /** The class or member, as in {@code Product.price}. */
  @Override
  public String toString() {
    return element instanceof TypeElement
        ? element.getSimpleName().toString()
        : Objects.requireNonNull(element.getEnclosingElement()).getSimpleName()
            + "."
            + element.getSimpleName();
  }
}
