package dev.searchwright.internal.binding;

import dev.searchwright.internal.binding.Stored.Members;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads single fields of a source by the outlines of its class, so that rows agree with documents.
 */
record Selection(Reading reading, Stored source) {
  /** A field's values in their stored order, without nulls. */
  <V> List<V> values(FieldModel<V> field) {
    FieldModel<?> stored = FieldRules.stored(field);
    Outline outline = outline(stored);
    List<V> values = new ArrayList<>();
    try {
      for (List<Stored> found : found(stored)) {
        values.addAll(
            isAsInDocument(field, outline)
                ? bound(field, outline, found)
                : decoded(field, outline, found));
      }
    } catch (BindingException e) {
      throw e;
    } catch (RuntimeException e) {
      throw reading.failures.unbound(stored.path(), e, List.of());
    }
    return values;
  }

  /** False for a sub-field or a map's key whose values have another type than the property's. */
  private static boolean isAsInDocument(FieldModel<?> field, Outline outline) {
    FieldModel<?> own = outline.field.typed();
    boolean isKey =
        outline.field.parent() != null && outline.field.parent().type() == MappingType.FLATTENED;
    return field.storage().codec() == null
        || (outline instanceof ValueOutline
            && !isKey
            && field.storage().type() == own.storage().type());
  }

  private <V> List<V> bound(FieldModel<V> field, Outline outline, List<Stored> found) {
    FieldCodec<V> codec = field.storage().codec();
    List<Misfit> notes = new ArrayList<>();
    List<V> values = new ArrayList<>();
    for (Stored value : outline.values(found, notes)) {
      if (!value.isNull()) {
        values.add(
            codec != null && !codec.isNativeToJackson()
                ? codec.read(value.reader())
                : reading.bind(
                    value,
                    field.storage().type(),
                    outline.holder.element(),
                    field.path(),
                    "",
                    notes));
      }
    }
    return values;
  }

  private static <V> List<V> decoded(FieldModel<V> field, Outline outline, List<Stored> found) {
    List<V> values = new ArrayList<>();
    Outline items =
        field.type() == MappingType.GEO_POINT && outline instanceof OpaqueOutline
            ? new ValueOutline(field, outline.holder, null)
            : outline;
    for (Stored item :
        items instanceof ValueOutline plain ? plain.items(found) : Stored.flat(found)) {
      // An object under a map's key has keys of its own.
      boolean isValue =
          item instanceof Stored.Scalar
              ? !item.isNull() && !Json.read(field.codec().respelled(item.reader())).isNull()
              : !field.type().isString();
      if (isValue) {
        values.add(field.codec().read(item.reader()));
      }
    }
    return values;
  }

  private Outline outline(FieldModel<?> field) {
    FieldModel<?> parent = field.parent();
    return parent == null
        ? reading.document
        : Objects.requireNonNull(object(parent).names.outline(field.name()), field.path());
  }

  private ObjectOutline object(FieldModel<?> field) {
    return (ObjectOutline) outline(field);
  }

  /** What is stored for a field in each object that holds it. The source is that of its scope. */
  private List<List<Stored>> found(FieldModel<?> field) {
    FieldModel<?> parent = Objects.requireNonNull(field.parent());
    ObjectOutline holder = object(parent);
    List<Stored> objects =
        parent.parent() == null || parent.isNested()
            ? List.of(
                source instanceof Members document && !parent.isNested()
                    ? reading.constants.addTo(document)
                    : source)
            : found(parent).stream().flatMap(each -> holder.elements(each).stream()).toList();
    List<List<Stored>> found = new ArrayList<>();
    for (Stored object : objects) {
      if (object instanceof Members members) {
        found.add(
            holder.names.declared.containsKey(field.name())
                ? holder.names.gather(members).getOrDefault(field.name(), List.of())
                : members.at(field.name()));
      }
    }
    return found;
  }
}
