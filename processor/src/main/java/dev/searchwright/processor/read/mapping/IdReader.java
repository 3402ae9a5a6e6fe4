package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.Set;

/** Reads {@code @Id(inSource = false)}. */
final class IdReader {
  /** What decides an id's text, as opposed to a mapping. */
  private static final Set<String> ALLOWED = Set.of("Id", "Codec", "DateTime");

  private IdReader() {}

  /**
   * The shape of a document's own property, which has no mapping if it lives in {@code _id} alone.
   */
  static Shape apply(Reading reading, Property property, Shape mapped) {
    boolean idOnly = property.ours("Id").filter(id -> !id.flag("inSource")).isPresent();
    if (!idOnly || !(mapped.kind().hasEquality() || mapped.kind().isText())) {
      return mapped;
    }
    for (Annotated annotation : property.annotations()) {
      if (annotation.isOurs() && !ALLOWED.contains(annotation.simpleName())) {
        reading.report(
            Problem.CONFLICTING_ANNOTATIONS,
            annotation.site(),
            property.site(),
            "Id(inSource = false)",
            annotation.simpleName());
      }
    }
    // An auto-mapped string's own type is on its keyword.
    Shape typed = mapped.children().isEmpty() ? mapped : mapped.children().get(0).shape();
    return Shape.of(Kind.ID, typed.mappingType(), typed.value());
  }
}
