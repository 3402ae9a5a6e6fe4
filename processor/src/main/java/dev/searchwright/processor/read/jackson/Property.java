package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * A member of the JSON that Jackson writes for a class.
 *
 * @param element the declaration that users think of as the property
 * @param annotations Jackson's from the members that it links, and ours from the backing field too
 */
public record Property(
    String javaName,
    String jsonName,
    TypeMirror type,
    TypeElement owner,
    Element element,
    List<Annotated> annotations) {

  public Optional<Annotated> ours(String simpleName) {
    return Annotated.find(annotations, Annotated.OURS + simpleName);
  }

  /** The uses of a repeatable annotation on the first member that has any. */
  public List<Annotated> repeated(String simpleName) {
    return ours(simpleName).stream()
        .flatMap(
            first ->
                annotations.stream()
                    .filter(
                        other ->
                            other.element().equals(first.element())
                                && other.name().equals(first.name())))
        .distinct()
        .toList();
  }

  /** Whether this is a map whose entries Jackson writes as members of the class's own object. */
  public boolean isAnyGetter() {
    return jackson("JsonAnyGetter").filter(any -> any.flag("enabled")).isPresent();
  }

  public Optional<Annotated> jackson(String simpleName) {
    return Annotated.find(annotations, Annotated.JACKSON + simpleName);
  }

  public Site site() {
    return Site.of(element);
  }
}
