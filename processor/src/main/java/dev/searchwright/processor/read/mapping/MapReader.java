package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;

/** Reads a map whose members the engine maps as they come. */
final class MapReader {
  /** What the map itself answers to. The other annotations are for its values. */
  private static final Set<String> OWN =
      Set.of("Open", "Nested", "Id", "JsonAnyGetter", "JsonUnwrapped");

  private final Reading reading;
  private final Property property;
  private final Place place;

  MapReader(Reading reading, Property property, Place place) {
    this.reading = reading;
    this.property = property;
    this.place = place;
  }

  /** Whether the property is such a map. */
  boolean isOpen(Content content) {
    boolean declared = property.isAnyGetter() || property.ours("Open").isPresent();
    boolean implied =
        property.ours("Nested").isPresent() || reading.autoMapped() || place.liesInMap();
    return (declared || implied)
        && reading.types().asSuper(content.type(), "java.util.Map").isPresent()
        && (declared || Scalar.of(reading, property, content).isEmpty());
  }

  Shape read(Content content, Value map) {
    Optional<Annotated> mapping = property.ours("Mapping").filter(own -> !place.isMapValue());
    property
        .jackson("JsonUnwrapped")
        .ifPresent(
            unwrapped ->
                reading.unsupported(
                    unwrapped, "Jackson unwraps no map: use @JsonAnyGetter and @JsonAnySetter"));
    Property values = values(content);
    return property.isAnyGetter() ? others(map, values, mapping) : object(map, values, mapping);
  }

  private Shape object(Value map, Property values, Optional<Annotated> mapping) {
    boolean nested = property.ours("Nested").isPresent();
    Shape shape =
        Shape.of(nested ? Kind.OPEN_NESTED : Kind.OPEN, nested ? "nested" : "object", map);
    if (mapping.isPresent()) {
      shape = MappingReader.applyToObject(reading, mapping.get(), shape);
    }
    String dynamic = shape.parameter("dynamic").orElse("");
    if (dynamic.equals("strict")) {
      reading.check(
          false, mapping.orElseThrow(), "dynamic", "would refuse every key of the map. Remove it");
    }
    if (dynamic.equals("false")) {
      requireNoValueMapping(values);
      return shape.withKind(nested ? Kind.NESTED : Kind.STORED);
    }
    return withMember(
        dynamic.isEmpty() ? shape.with("dynamic", "true") : shape, place.mapValue(values));
  }

  /** The members of an any-getter, which are those of its class's own object. */
  private Shape others(Value map, Property values, Optional<Annotated> mapping) {
    property
        .ours("Nested")
        .ifPresent(
            nested ->
                reading.report(
                    Problem.CONFLICTING_ANNOTATIONS,
                    nested.site(),
                    property.site(),
                    "JsonAnyGetter",
                    "Nested"));
    mapping.ifPresent(
        own ->
            Stream.of("enabled", "dynamic", "parameters")
                .forEach(
                    member ->
                        reading.check(
                            !own.has(member),
                            own,
                            member,
                            "belongs to the object that has these members. Set it on the property that holds this class, or in @Document")));
    Shape shape = Shape.of(Kind.OTHERS, "object", map);
    if (place.isIndexed()) {
      return withMember(shape, place.mapValue(values));
    }
    requireNoValueMapping(values);
    Content content = Content.of(values, reading.types());
    return withMember(
        shape,
        ShapeReader.stored(
            Value.of(reading.nameOf(content.type(), property.site()), content.isMany())));
  }

  private void requireNoValueMapping(Property values) {
    for (Annotated annotation : values.annotations()) {
      boolean onlyForTheMap =
          annotation.simpleName().equals("Mapping")
              && Set.of("dynamic", "parameters").containsAll(annotation.members());
      if (annotation.isOurs() && !onlyForTheMap) {
        reading.report(
            Problem.CONFLICTING_ANNOTATIONS,
            annotation.site(),
            property.site(),
            annotation.simpleName(),
            "Mapping(dynamic = FALSE), under which no value is mapped");
      }
    }
  }

  private Shape withMember(Shape map, Shape member) {
    return map.withChildren(List.of(Field.implied("member", "*", member, property.site())));
  }

  /** The map's values, as if they were a property. */
  private Property values(Content content) {
    DeclaredType map = reading.types().asSuper(content.type(), "java.util.Map").orElseThrow();
    return new Property(
        property.javaName(),
        property.jsonName(),
        reading.types().argument(map, 1),
        property.owner(),
        property.element(),
        property.annotations().stream()
            .filter(annotation -> !OWN.contains(annotation.simpleName()))
            .toList());
  }
}
