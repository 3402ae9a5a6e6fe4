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

  public Optional<Annotated> jackson(String simpleName) {
    return Annotated.find(annotations, Annotated.JACKSON + simpleName);
  }

  public Site site() {
    return Site.of(element);
  }
}
