package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Implementations;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.PropertyReader;
import dev.searchwright.processor.read.jackson.Subtypes;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Walks a document's classes into a tree of fields, within the limits on size and recursion. */
final class ObjectReader {
  private final Reading reading;
  private final Implementations implementations;

  /** By the class that has them and the type that is declared for it. */
  private final Map<List<TypeName>, List<Property>> properties = new HashMap<>();

  private Trail trail;

  /**
   * What the property that holds an object does to that object's own properties.
   *
   * @param isIndexed false where members that the class lacks are only stored
   */
  private record Holder(
      List<Annotated> annotations,
      String prefix,
      String suffix,
      boolean isIndexed,
      boolean liesInMap) {}

  /** A property in the object that the walk has come to. */
  private final class Here implements Place {
    private final Property property;
    private final Holder holder;
    private final boolean isMapValue;

    Here(Property property, Holder holder, boolean isMapValue) {
      this.property = property;
      this.holder = holder;
      this.isMapValue = isMapValue;
    }

    @Override
    public Shape embedded(DeclaredType type, Value value) {
      return ObjectReader.this.embedded(property, holder, type, value);
    }

    @Override
    public Shape mapValue(Property values) {
      // A map can be its own value type.
      trail.enter(TypeName.VOID, null);
      trail.requireRoom(property);
      Shape shape =
          ShapeReader.read(
              reading, values, new Here(values, new Holder(List.of(), "", "", true, true), true));
      trail.leave();
      return shape;
    }

    @Override
    public boolean isMapValue() {
      return isMapValue;
    }

    @Override
    public boolean liesInMap() {
      return holder.liesInMap;
    }

    @Override
    public boolean isIndexed() {
      return holder.isIndexed;
    }
  }

  ObjectReader(Reading reading) {
    this.reading = reading;
    this.implementations = new Implementations(reading);
    this.trail = new Trail(reading);
  }

  List<Field> document(
      TypeElement document, Optional<String> dynamic, Collection<String> reservedNames) {
    return implementations.orDeclared(() -> walk(document, dynamic, reservedNames));
  }

  private List<Field> walk(
      TypeElement document, Optional<String> dynamic, Collection<String> reservedNames) {
    properties.clear();
    trail = new Trail(reading);
    trail.enter(ClassName.get(document), null);
    List<Field> fields =
        fields(
            (DeclaredType) document.asType(),
            new Holder(List.of(), "", "", !dynamic.orElse("").equals("false"), false),
            reservedNames);
    checkOthers(fields, dynamic, false);
    return fields;
  }

  /** Whether an object's fields include those of a {@code @JsonAnyGetter}. */
  static boolean hasOthers(List<Field> fields) {
    return fields.stream().anyMatch(field -> field.kind() == Kind.OTHERS);
  }

  private void checkOthers(List<Field> fields, Optional<String> dynamic, boolean isUnwrapped) {
    for (Field field : fields) {
      if (field.kind() == Kind.OTHERS && (isUnwrapped || dynamic.orElse("").equals("strict"))) {
        reading.report(
            Problem.BAD_OPEN_OBJECT,
            field.site(),
            field.site(),
            isUnwrapped
                ? "its class is unwrapped, so Jackson would read its neighbours into it. Move it to the class that has the object"
                : "its object is STRICT, so the engine would refuse every key. Remove that setting, or choose FALSE to store them unsearched");
      }
    }
  }

  private List<Field> fields(DeclaredType type, Holder holder, Collection<String> reservedNames) {
    Subtypes subtypes = Subtypes.of(reading, type);
    FieldUnion union = new FieldUnion(reading.report());
    for (Implementations.Variant variant : implementations.variants(subtypes, holder.annotations)) {
      for (Property property : properties(variant, holder)) {
        if ((property.isAnyGetter()
                || PropertyReader.isListed(property.jsonName(), holder.annotations))
            && union.isNew(property, reading.types())) {
          union.add(property, field(property, holder));
        }
      }
      for (Annotated annotation : reading.types().classAnnotations(variant.written())) {
        if (annotation.name().equals(Annotated.OURS + "FieldAlias")) {
          union.addAlias(AliasReader.placeholder(reading, annotation));
        }
      }
    }
    subtypes
        .typeInfo()
        .ifPresent(
            info ->
                union.addTypeId(typeId(info), info.text("include").equals("EXISTING_PROPERTY")));
    return union.fields(reservedNames);
  }

  private List<Property> properties(Implementations.Variant variant, Holder holder) {
    DeclaredType written = variant.written();
    TypeElement owner = variant.declared();
    return properties.computeIfAbsent(
        List.of(
            reading.types().typeName(written, element -> {}, Site.of(owner)), ClassName.get(owner)),
        unused -> PropertyReader.read(reading, written, owner, holder.annotations));
  }

  private Field typeId(Annotated info) {
    String name = Subtypes.idName(info);
    Value text = Value.of(ClassName.get(String.class));
    Shape shape =
        reading.autoMapped()
            ? TextReader.autoMapped(text, info.site())
            : Shape.of(Kind.KEYWORD, "keyword", text);
    return new Field(
        Names.identifier(name),
        name,
        shape,
        "The id that tells the subtypes apart.",
        info.site(),
        null,
        false,
        null);
  }

  private Field field(Property property, Holder holder) {
    trail.countPath();
    Shape shape = ShapeReader.read(reading, property, new Here(property, holder, false));
    // An embedded class may be a document in its own right, so its @Id is its own.
    if (trail.isInDocument()) {
      shape = IdReader.apply(reading, property, shape);
    }
    String comment = Comments.of(property, reading.types().elements());
    return new Field(
        Names.identifier(property.javaName()),
        holder.prefix + property.jsonName() + holder.suffix,
        shape,
        comment,
        property.site(),
        property.ours("Id").map(Annotated::site).orElse(null),
        property.type().getKind().isPrimitive(),
        null);
  }

  private Shape embedded(Property property, Holder outer, DeclaredType type, Value value) {
    if (trail.isCutOff(property, value.type())) {
      return ShapeReader.stored(value);
    }
    trail.requireRoom(property);
    Optional<Annotated> unwrapped =
        property.jackson("JsonUnwrapped").filter(annotation -> annotation.flag("enabled"));
    Optional<Annotated> nested = property.ours("Nested");
    if (unwrapped.isPresent() && nested.isPresent()) {
      reading.report(
          Problem.CONFLICTING_ANNOTATIONS,
          nested.get().site(),
          property.site(),
          "JsonUnwrapped",
          "Nested");
    }
    // Jackson unwraps no list.
    Optional<Annotated> inline = unwrapped.filter(annotation -> !value.isMany());
    Optional<String> dynamic =
        property
            .ours("Mapping")
            .flatMap(mapping -> new PassedParameters(reading, mapping).dynamic());
    Holder holder =
        new Holder(
            property.annotations(),
            inline.map(annotation -> outer.prefix + annotation.text("prefix")).orElse(""),
            inline.map(annotation -> annotation.text("suffix") + outer.suffix).orElse(""),
            dynamic.map(given -> !given.equals("false")).orElse(outer.isIndexed),
            outer.liesInMap);
    trail.enter(value.type(), property);
    List<Field> children = fields(type, holder, List.of());
    trail.leave();
    if (children.isEmpty() && JavaTypes.element(type).getModifiers().contains(Modifier.ABSTRACT)) {
      reading.report(Problem.UNMAPPABLE_TYPE, property.site(), property.site(), value.type());
    }
    Kind kind =
        inline.isPresent() ? Kind.UNWRAPPED : nested.isPresent() ? Kind.NESTED : Kind.OBJECT;
    checkOthers(children, dynamic, inline.isPresent());
    boolean opens = hasOthers(children) && holder.isIndexed && dynamic.isEmpty();
    return Shape.of(kind, kind == Kind.NESTED ? "nested" : "object", value)
        .with("dynamic", opens ? "true" : "")
        .withChildren(children);
  }
}
