package dev.searchwright.processor.read.mapping;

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
      Map.of(
          "Text", "a String",
          "SearchAsYouType", "a String",
          "Completion", "a String or CompletionInput",
          "Ip", "a String or InetAddress",
          "Keyword", "a String, enum, UUID or whole number",
          "Numeric", "a number",
          "DateTime", "a date",
          "DenseVector", "a float[] or List<Float>",
          "Nested", "a class with properties, or a list of them");

  private final Reading reading;
  private final Property property;
  private final List<Annotated> typeAnnotations;

  /** Reads the fields of an embedded class. */
  interface Embedded {
    Shape read(DeclaredType type, Value value);
  }

  private ShapeReader(Reading reading, Property property) {
    this.reading = reading;
    this.property = property;
    this.typeAnnotations =
        TYPE_ANNOTATIONS.keySet().stream()
            .sorted()
            .flatMap(name -> property.ours(name).stream())
            .toList();
  }

  /** A property with a problem is reported, and gets a stand-in so that reading can go on. */
  static Shape read(Reading reading, Property property, Embedded embedded) {
    return new ShapeReader(reading, property).read(embedded);
  }

  static Shape stored(Value value) {
    return Shape.of(Kind.STORED, "object", value).withJson("enabled", "false");
  }

  private Shape read(Embedded embedded) {
    AnnotationChecks.reportConflicts(reading, property, typeAnnotations);
    Content content = Content.of(property, reading.types());
    Optional<Annotated> mapping = property.ours("Mapping");
    if (mapping.isPresent() && !mapping.get().flag("enabled")) {
      boolean alone =
          mapping.get().members().size() == 1
              && typeAnnotations.isEmpty()
              && property
                  .ours("Codec")
                  .or(() -> property.ours("Depth"))
                  .or(() -> property.jackson("JsonUnwrapped"))
                  .isEmpty();
      reading.check(
          alone,
          mapping.get(),
          "enabled",
          "leaves nothing to map or unwrap. Remove the property's other settings");
      return stored(value(content));
    }
    JacksonLimits.checkProperty(reading, property, content);
    Optional<Scalar> scalar = Scalar.of(reading, property, content);
    Shape shape =
        withOwner(scalar.isPresent() ? scalar(scalar.get()) : compound(content, embedded));
    if (scalar.isPresent() || !isBean(content.type())) {
      property
          .ours("Depth")
          .or(() -> property.jackson("JsonUnwrapped"))
          .ifPresent(annotation -> misfit(annotation, "a class with properties"));
    }
    JacksonLimits.checkUnwrapped(reading, property, shape);
    // An object that is cut off by @Depth has nothing left to set.
    return mapping.isPresent() && shape.parameter("enabled").isEmpty()
        ? MappingReader.apply(reading, mapping.get(), shape, constants(content.type()))
        : shape;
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

  private Shape compound(Content content, Embedded embedded) {
    TypeMirror type = content.type();
    if (isBean(type)) {
      if (property.ours("Nested").isEmpty()) {
        rejectTypeAnnotation();
      }
      return embedded.read((DeclaredType) type, value(content));
    }
    if (JavaTypes.name(type).equals("dev.searchwright.value.Range")) {
      return range(content);
    }
    rejectTypeAnnotation();
    if (content.isArrayOf(TypeKind.BYTE)) {
      return Shape.of(Kind.STORED, "binary", value(content));
    }
    if (!reading.autoMapped() && reading.types().asSuper(type, "java.util.Map").isPresent()) {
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
        value.codec() != null || !value.datePatterns().isEmpty() || shape.kind() == Kind.RANGE;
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
    reading.report(
        Problem.UNMAPPABLE_TYPE,
        property.site(),
        property.site(),
        value.type() + (reading.autoMapped() ? " in an autoMapped document" : ""));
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
