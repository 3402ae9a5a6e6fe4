package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;

/** Gives a {@code Range} the mapping of its ends. */
final class RangeReader {
  private RangeReader() {}

  /** Empty if the engines have no range of these ends. */
  static Optional<Shape> read(Reading reading, Property property, Content content, Value value) {
    Builtin ends =
        Builtin.of(reading.types().argument((DeclaredType) content.type(), 0))
            .orElse(Builtin.STRING);
    if (!ends.mappingType.matches("integer|long|float|double|date|ip")) {
      return Optional.empty();
    }
    Shape shape =
        Shape.of(
            Kind.RANGE, ends.mappingType + "_range", value.withStorage(ends.className(), null));
    Optional<Annotated> date =
        property.ours("DateTime").filter(annotation -> ends.kind == Kind.DATE);
    date.ifPresentOrElse(
        annotation ->
            reading.check(
                !annotation.flag("nanos"),
                annotation,
                "nanos",
                "does not apply to a range. Remove it"),
        new TypeAnnotations(reading, property)::reject);
    return Optional.of(
        ends.kind == Kind.DATE ? DateReader.withFormat(reading, property, ends, shape) : shape);
  }
}
