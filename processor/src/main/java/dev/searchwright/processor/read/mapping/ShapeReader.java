package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.JacksonLimits;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Decides a property's mapping from its type and annotations. */
final class ShapeReader {
  private final Reading reading;
  private final Property property;
  private final Place place;
  private final TypeAnnotations typeAnnotations;

  private ShapeReader(Reading reading, Property property, Place place) {
    this.place = place;
    this.reading = reading;
    this.property = property;
    this.typeAnnotations = new TypeAnnotations(reading, property);
  }

  /** A property with a problem is reported, and gets a stand-in so that reading can go on. */
  static Shape read(Reading reading, Property property, Place place) {
    return new ShapeReader(reading, property, place).read();
  }

  static Shape stored(Value value) {
    return Shape.of(Kind.STORED, "object", value).withJson("enabled", "false");
  }

  private Shape read() {
    Content content = Content.of(property, reading.types());
    Optional<Annotated> mapping = property.ours("Mapping");
    Optional<Shape> unsearched =
        mapping
            .filter(own -> !place.isMapValue() && !property.isAnyGetter())
            .flatMap(own -> unsearched(own, content));
    MapReader map = new MapReader(reading, property, place);
    boolean isSignal = typeAnnotations.first().filter(SignalReader::takesMap).isPresent();
    if (unsearched.isEmpty() && !isSignal && map.isOpen(content)) {
      return map.read(content, value(content));
    }
    typeAnnotations.reportConflicts();
    if (property.isAnyGetter()) {
      reading.report(
          Problem.BAD_OPEN_OBJECT,
          property.site(),
          property.site(),
          "a @JsonAnyGetter must give a Map. Change its type");
      return stored(value(content));
    }
    Shape shape = unsearched.orElseGet(() -> searched(content, mapping));
    List<Annotated> subFields = property.repeated("SubField");
    if (!subFields.isEmpty() && !SubFieldReader.fitsUnder(shape)) {
      typeAnnotations.misfit(subFields.get(0), "a value that is not an object, map or vector");
      return shape;
    }
    return SubFieldReader.addTo(reading, shape, subFields);
  }

  /**
   * The shape of a value of any type that {@code @Mapping} switches off, or maps as it is given.
   */
  private Optional<Shape> unsearched(Annotated mapping, Content content) {
    PassedParameters passed = new PassedParameters(reading, mapping);
    boolean isOff = !mapping.flag("enabled");
    if (!isOff && !passed.hasType()) {
      return Optional.empty();
    }
    boolean alone =
        mapping.members().size() == 1
            && typeAnnotations.first().isEmpty()
            && property
                .ours("Codec")
                .or(() -> property.ours("Depth"))
                .or(() -> property.jackson("JsonUnwrapped"))
                .isEmpty();
    reading.check(
        alone,
        mapping,
        isOff ? "enabled" : "parameters",
        (isOff ? "" : "has a type, which ")
            + "leaves nothing to map or unwrap. Remove the property's other settings");
    return Optional.of(isOff ? stored(value(content)) : passed.verbatim(value(content)));
  }

  private Shape searched(Content content, Optional<Annotated> mapping) {
    JacksonLimits.checkProperty(reading, property, content);
    Optional<Scalar> scalar = Scalar.of(reading, property, content);
    Shape shape = withOwner(scalar.isPresent() ? scalar(scalar.get()) : compound(content));
    if (scalar.isPresent() || !isBean(content.type()) || shape.kind() == Kind.PERCOLATOR) {
      property
          .ours("Depth")
          .or(() -> property.jackson("JsonUnwrapped"))
          .ifPresent(annotation -> typeAnnotations.misfit(annotation, "a class with properties"));
    }
    JacksonLimits.checkUnwrapped(reading, property, shape);
    List<String> constants = constants(content.type());
    MappingReader.checkConstant(reading, property, shape, constants);
    // An object that is cut off by @Depth has nothing left to set.
    if (mapping.isEmpty() || shape.parameter("enabled").isPresent()) {
      return shape;
    }
    return place.isMapValue()
        ? MappingReader.applyToValues(reading, mapping.get(), shape, constants)
        : MappingReader.apply(reading, mapping.get(), shape, constants);
  }

  /** The names of an enum's constants; empty for any other type. */
  private static List<String> constants(TypeMirror type) {
    return type.getKind() != TypeKind.DECLARED
            || JavaTypes.element(type).getKind() != ElementKind.ENUM
        ? List.of()
        : JavaTypes.element(type).getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(constant -> constant.getSimpleName().toString())
            .sorted()
            .toList();
  }

  private Shape scalar(Scalar scalar) {
    ScalarReader reader = new ScalarReader(reading, property, scalar);
    reader.checkJsonFormat();
    Optional<Shape> annotated = typeAnnotations.first().flatMap(reader::annotated);
    if (annotated.isEmpty()) {
      typeAnnotations.reject();
    }
    return annotated.orElseGet(reader::standard);
  }

  private Shape compound(Content content) {
    TypeMirror type = content.type();
    Optional<Shape> whole =
        typeAnnotations.first().flatMap(annotation -> whole(annotation, content));
    if (whole.isPresent()) {
      return whole.get();
    }
    if (PercolatorReader.isQuery(type) && typeAnnotations.first().isEmpty()) {
      reading.report(Problem.QUERY_NOT_STORED, property.site(), property.site());
    }
    if (isBean(type)) {
      if (property.ours("Nested").isEmpty()) {
        typeAnnotations.reject();
      }
      return place.embedded((DeclaredType) type, value(content));
    }
    if (JavaTypes.name(type).equals("dev.searchwright.value.Range")) {
      return RangeReader.read(reading, property, content, value(content))
          .orElseGet(() -> unmappable(content));
    }
    typeAnnotations.reject();
    if (content.isArrayOf(TypeKind.BYTE)) {
      return Shape.of(Kind.STORED, "binary", value(content));
    }
    if (place.isMapValue()
        && JavaTypes.name(type)
            .matches("java\\.lang\\.Object|com\\.fasterxml\\.jackson\\.databind\\.JsonNode")) {
      return Shape.of(Kind.DYNAMIC, "dynamic", Value.of(ClassName.OBJECT, content.isMany()));
    }
    if (reading.types().asSuper(type, "java.util.Map").isPresent()) {
      return Shape.of(Kind.FLATTENED, "flattened", value(content));
    }
    return unmappable(content);
  }

  /** The shape of a map or a query that its annotation makes one field. */
  private Optional<Shape> whole(Annotated annotation, Content content) {
    if (annotation.simpleName().equals("Percolator")) {
      return PercolatorReader.read(reading, content, value(content));
    }
    return SignalReader.takesMap(annotation)
        ? SignalReader.map(reading.types(), annotation, content, value(content))
        : Optional.empty();
  }

  private boolean isBean(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && !JavaTypes.name(type)
            .matches(
                "(javax?|com\\.fasterxml\\.jackson|tools\\.jackson|dev\\.searchwright\\.value)\\..*")
        && Stream.of("java.util.Map", "java.lang.Iterable", "java.lang.Number", "java.util.Date")
            .allMatch(parent -> reading.types().asSuper(type, parent).isEmpty())
        && Scalar.jsonValue(reading.types(), (DeclaredType) type).isEmpty();
  }

  /** Says which property a codec belongs to, where the value's class alone does not decide it. */
  private Shape withOwner(Shape shape) {
    Value value = shape.value();
    boolean special =
        value.codec() != null
            || !value.datePatterns().isEmpty()
            || shape.kind() == Kind.RANGE
            || shape.kind().isSignal()
            || shape.kind() == Kind.PERCOLATOR
            || (shape.kind() == Kind.DATE
                && (value.type().equals(Builtin.STRING.className())
                    || value.type().equals(Builtin.LONG.className())));
    return special
        ? shape.withValue(
            value.withOwners(
                List.of(
                    new Value.Owner(
                        reading.nameOf(property.owner(), property.site()), property.jsonName()))))
        : shape;
  }

  private Value value(Content content) {
    return Value.of(reading.nameOf(content.type(), property.site()), content.isMany());
  }

  private Shape unmappable(Content content) {
    Value value = value(content);
    reading.report(Problem.UNMAPPABLE_TYPE, property.site(), property.site(), value.type());
    return stored(value);
  }
}
