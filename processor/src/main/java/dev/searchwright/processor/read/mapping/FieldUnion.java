package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of one object: those of a class, joined with those of its subtypes. */
final class FieldUnion {
  private record Entry(Property property, Field field) {}

  private final Report report;
  private final Map<String, Entry> byJsonName = new HashMap<>();
  private final List<Field> others = new ArrayList<>();

  FieldUnion(Report report) {
    this.report = report;
  }

  /** False for a property that a subtype merely inherits. */
  boolean isNew(Property property, JavaTypes types) {
    Entry known = byJsonName.get(property.jsonName());
    return known == null
        || !known.property.element().equals(property.element())
        || !types.types().isSameType(known.property.type(), property.type())
        || known.property.annotations().size() != property.annotations().size()
        || needsOwnCodec(known, property, types);
  }

  /** A codec is found by its property's class, and that of a sibling does not count. */
  private static boolean needsOwnCodec(Entry known, Property property, JavaTypes types) {
    return !known.field.shape().value().owners().isEmpty()
        && types
            .asSuper(
                property.owner().asType(), known.property.owner().getQualifiedName().toString())
            .isEmpty();
  }

  void add(Property property, Field field) {
    Entry known = byJsonName.putIfAbsent(property.jsonName(), new Entry(property, field));
    if (known == null) {
      return;
    }
    if (known.property.owner().equals(property.owner())) {
      // A duplicate within one class, which validation reports.
      others.add(field);
    } else if (signature(known.field).equals(signature(field))) {
      Shape shape = known.field.shape();
      List<Value.Owner> owners =
          Stream.concat(shape.value().owners().stream(), field.shape().value().owners().stream())
              .toList();
      byJsonName.put(
          property.jsonName(),
          new Entry(
              known.property,
              (field.idSite() != null ? field : known.field)
                  .withShape(shape.withValue(shape.value().withOwners(owners)))));
    } else {
      report.add(
          Problem.SUBTYPE_CONFLICT,
          field.site(),
          known.field.site(),
          field.site(),
          field.jsonName());
    }
  }

  /**
   * Adds the type id, unless it is one of the properties. A second member of that name is reported
   * later.
   */
  void addTypeId(Field typeId, boolean isExistingProperty) {
    if (!isExistingProperty || !byJsonName.containsKey(typeId.jsonName())) {
      others.add(typeId);
    }
  }

  void addAlias(Field alias) {
    if (others.stream().noneMatch(other -> other.site().equals(alias.site()))) {
      others.add(alias);
    }
  }

  /** In name order, each with a Java name of its own. Declared properties choose first. */
  List<Field> fields(Collection<String> reservedNames) {
    Comparator<Field> order = Comparator.comparing(Field::javaName).thenComparing(Field::jsonName);
    Names names = Names.ofMembers(reservedNames);
    List<Field> named = new ArrayList<>();
    Stream.concat(byJsonName.values().stream().map(Entry::field).sorted(order), others.stream())
        .forEachOrdered(field -> named.add(field.withJavaName(names.claim(field.javaName()))));
    named.sort(order);
    return List.copyOf(named);
  }

  private static String signature(Shape.Context context) {
    Shape.Reference from = context.from();
    return context.name() + " " + context.precision() + " " + (from == null ? "" : from.javaPath());
  }

  /** All that has to agree for two subtypes to share a field. */
  private static String signature(Field field) {
    Shape shape = field.shape();
    Value value = shape.value();
    return Arrays.asList(
            shape.kind(),
            shape.mappingType(),
            shape.parameters(),
            value.type(),
            value.isMany(),
            value.codec(),
            shape.contexts().stream().map(FieldUnion::signature).toList(),
            shape.references().stream().map(Shape.Reference::javaPath).toList(),
            shape.children().stream().map(FieldUnion::signature).toList())
        .toString();
  }
}
