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
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.PropertyReader;
import dev.searchwright.processor.read.jackson.Subtypes;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Walks a document's classes into a tree of fields, within the limits on size and recursion. */
final class ObjectReader {
  static final int MAX_PATHS = 10_000;
  static final int MAX_LEVELS = 20;

  private final Reading reading;
  private final Map<TypeName, List<Property>> properties = new HashMap<>();
  private final List<Step> way = new ArrayList<>();
  private int paths;

  /** An object on the way from the document, and the property that led to it. */
  private record Step(TypeName type, @Nullable Property via) {}

  /** What the property that holds an object does to that object's own properties. */
  private record Holder(List<Annotated> annotations, String prefix, String suffix) {}

  /** Ends the walk as soon as a limit is passed. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String limit) {
      super(limit);
    }
  }

  ObjectReader(Reading reading) {
    this.reading = reading;
  }

  List<Field> document(TypeElement document, Collection<String> reservedNames) {
    way.add(new Step(ClassName.get(document), null));
    return fields((DeclaredType) document.asType(), new Holder(List.of(), "", ""), reservedNames);
  }

  private List<Field> fields(DeclaredType type, Holder holder, Collection<String> reservedNames) {
    Subtypes subtypes = Subtypes.of(reading, type);
    FieldUnion union = new FieldUnion(reading.report());
    for (DeclaredType variant : subtypes.classes()) {
      TypeName key =
          reading.types().typeName(variant, element -> {}, Site.of(JavaTypes.element(variant)));
      for (Property property :
          properties.computeIfAbsent(key, unused -> PropertyReader.read(reading, variant))) {
        if (PropertyReader.isListed(property.jsonName(), holder.annotations)
            && union.isNew(property, reading.types())) {
          union.add(property, field(property, holder));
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
        false);
  }

  private Field field(Property property, Holder holder) {
    if (++paths > MAX_PATHS) {
      throw new TooLarge(MAX_PATHS + " paths");
    }
    Shape shape =
        ShapeReader.read(
            reading, property, (type, value) -> embedded(property, holder, type, value));
    String comment = Comments.of(property, reading.types().elements());
    return new Field(
        Names.identifier(property.javaName()),
        holder.prefix + property.jsonName() + holder.suffix,
        shape,
        comment,
        property.site(),
        property.ours("Id").map(Annotated::site).orElse(null),
        property.type().getKind().isPrimitive());
  }

  private Shape embedded(Property property, Holder outer, DeclaredType type, Value value) {
    if (isCutOff(property, value.type())) {
      return ShapeReader.stored(value);
    }
    if (way.size() >= MAX_LEVELS) {
      throw new TooLarge(MAX_LEVELS + " levels, at " + property.site());
    }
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
    Holder holder =
        new Holder(
            property.annotations(),
            inline.map(annotation -> outer.prefix + annotation.text("prefix")).orElse(""),
            inline.map(annotation -> annotation.text("suffix") + outer.suffix).orElse(""));
    way.add(new Step(value.type(), property));
    List<Field> children = fields(type, holder, List.of());
    way.remove(way.size() - 1);
    if (children.isEmpty() && JavaTypes.element(type).getModifiers().contains(Modifier.ABSTRACT)) {
      reading.report(Problem.UNMAPPABLE_TYPE, property.site(), property.site(), value.type());
    }
    Kind kind =
        inline.isPresent() ? Kind.UNWRAPPED : nested.isPresent() ? Kind.NESTED : Kind.OBJECT;
    return Shape.of(kind, kind == Kind.NESTED ? "nested" : "object", value).withChildren(children);
  }

  /** Whether the walk stops here: at a declared depth, or at a cycle that has none. */
  private boolean isCutOff(Property property, TypeName type) {
    Optional<Annotated> depth = property.ours("Depth");
    if (depth.isPresent()) {
      int limit = depth.get().number("value").intValue();
      reading.check(limit >= 1, depth.get(), "value", "must be at least 1");
      return way.stream()
              .filter(step -> step.via != null && step.via.element().equals(property.element()))
              .count()
          >= limit;
    }
    StringBuilder cycle = new StringBuilder(property.site().toString());
    for (int i = way.size() - 1; i >= 0; i--) {
      Property via = way.get(i).via;
      if (way.get(i).type.equals(type)) {
        reading.report(Problem.RECURSIVE_TYPE, property.site(), cycle + " -> " + type);
        return true;
      }
      if (via == null || via.ours("Depth").isPresent()) {
        break;
      }
      cycle.insert(0, via.site() + " -> ");
    }
    return false;
  }
}
