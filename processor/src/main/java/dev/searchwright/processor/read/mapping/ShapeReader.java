package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.AnnotationChecks;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.JacksonLimits;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Decides a property's mapping from its type and annotations. */
final class ShapeReader {
  /** The annotations that choose a mapping type, with what each can be put on. */
  private static final Map<String, String> TYPE_ANNOTATIONS =
      Map.ofEntries(
          Map.entry("Text", "a String"),
          Map.entry("SearchAsYouType", "a String"),
          Map.entry("MatchOnlyText", "a String"),
          Map.entry("Wildcard", "a String"),
          Map.entry("SoftwareVersion", "a String"),
          Map.entry("TokenCount", "a String"),
          Map.entry("Completion", "a String or CompletionInput"),
          Map.entry("Ip", "a String or InetAddress"),
          Map.entry("Keyword", "a String, enum, UUID or whole number"),
          Map.entry("ConstantKeyword", "a String, enum or UUID"),
          Map.entry("Numeric", "a number, or an enum whose @JsonValue is one"),
          Map.entry("DateTime", "a date, String or long"),
          Map.entry("DenseVector", "a float[] or List<Float>"),
          Map.entry("Nested", "a class with properties or a Map, or a list of them"),
          Map.entry("Open", "a Map"));

  private final Reading reading;
  private final Property property;
  private final Place place;
  private final List<Annotated> typeAnnotations;

  /** Where in the document a property lies, and the way on from there. */
  interface Place {
    /** Reads the fields of the property's class. */
    Shape embedded(DeclaredType type, Value value);

    /** Reads the values of the property's map. */
    Shape mapValue(Property values);

    boolean isMapValue();

    /** Whether it is an open map's value, or lies in one. */
    boolean liesInMap();

    /** Whether the engine indexes the members of its object that the class lacks. */
    boolean isIndexed();
  }

  private ShapeReader(Reading reading, Property property, Place place) {
    this.place = place;
    this.reading = reading;
    this.property = property;
    this.typeAnnotations =
        property.annotations().stream()
            .filter(Annotated::isOurs)
            .map(Annotated::simpleName)
            .filter(TYPE_ANNOTATIONS::containsKey)
            .distinct()
            .sorted()
            .flatMap(name -> property.ours(name).stream())
            .toList();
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
    if (unsearched.isEmpty() && map.isOpen(content)) {
      return map.read(content, value(content));
    }
    AnnotationChecks.reportConflicts(reading, property, typeAnnotations);
    if (property.isAnyGetter()) {
      reading.report(
          Problem.BAD_OPEN_OBJECT,
          property.site(),
          property.site(),
          "a @JsonAnyGetter must give a Map. Change its type");
    }
    Shape shape = unsearched.orElseGet(() -> searched(content, mapping));
    List<Annotated> subFields = property.repeated("SubField");
    if (!subFields.isEmpty() && !SubFieldReader.fitsUnder(shape)) {
      misfit(subFields.get(0), "a value that is not an object, map or vector");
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
            && typeAnnotations.isEmpty()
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
    if (scalar.isPresent() || !isBean(content.type())) {
      property
          .ours("Depth")
          .or(() -> property.jackson("JsonUnwrapped"))
          .ifPresent(annotation -> misfit(annotation, "a class with properties"));
    }
    JacksonLimits.checkUnwrapped(reading, property, shape);
    List<String> constants = constants(content.type());
    property
        .ours("ConstantKeyword")
        .filter(constant -> shape.value().storedAs() == null && !constants.isEmpty())
        .ifPresent(
            constant ->
                reading.check(
                    shape.parameter("value").map(constants::contains).orElse(true),
                    constant,
                    "value",
                    "is not one of " + constants));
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
    Optional<Shape> annotated = typeAnnotation().flatMap(reader::annotated);
    if (annotated.isEmpty()) {
      rejectTypeAnnotation();
    }
    return annotated.orElseGet(reader::standard);
  }

  private Shape compound(Content content) {
    TypeMirror type = content.type();
    if (isBean(type)) {
      if (property.ours("Nested").isEmpty()) {
        rejectTypeAnnotation();
      }
      return place.embedded((DeclaredType) type, value(content));
    }
    if (JavaTypes.name(type).equals("dev.searchwright.value.Range")) {
      return range(content);
    }
    rejectTypeAnnotation();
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

  private Shape range(Content content) {
    Builtin ends =
        Builtin.of(reading.types().argument((DeclaredType) content.type(), 0))
            .orElse(Builtin.STRING);
    if (!ends.mappingType.matches("integer|long|float|double|date|ip")) {
      return unmappable(content);
    }
    Shape shape =
        Shape.of(
            Kind.RANGE,
            ends.mappingType + "_range",
            value(content).withStorage(ends.className(), null));
    Optional<Annotated> date =
        property.ours("DateTime").filter(annotation -> ends.kind == Kind.DATE);
    date.ifPresentOrElse(
        annotation ->
            reading.check(
                !annotation.flag("nanos"),
                annotation,
                "nanos",
                "does not apply to a range. Remove it"),
        this::rejectTypeAnnotation);
    return ends.kind == Kind.DATE ? DateReader.withFormat(reading, property, ends, shape) : shape;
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

  private Optional<Annotated> typeAnnotation() {
    return typeAnnotations.stream().findFirst();
  }

  private void rejectTypeAnnotation() {
    typeAnnotation()
        .ifPresent(
            annotation ->
                misfit(annotation, TYPE_ANNOTATIONS.getOrDefault(annotation.simpleName(), "")));
  }

  private void misfit(Annotated annotation, String fits) {
    reading.report(
        Problem.WRONG_TYPE,
        annotation.site(),
        annotation.simpleName(),
        property.site(),
        property.type().getKind().isPrimitive()
            ? TypeName.get(property.type()).withoutAnnotations()
            : reading.nameOf(property.type(), property.site()),
        fits);
  }
}
