package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.SpringEntity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What neither options nor a rewrite of the operand change in an {@link OperandNode}. A field keeps
 * one for each type of query, with the JSON that all such clauses start with.
 */
final class Layout {
  final QueryType type;
  final @Nullable FieldModel<?> field;

  /** Whether the members stand under the field's path. */
  final boolean underField;

  /** Null for a clause that has only options. */
  final @Nullable String operandName;

  /** The bits of the type and of the field's traits. */
  final long types;

  /** What {@link #open} writes; null in a layout that is not kept. */
  private final byte @Nullable [] opening;

  private Layout(
      QueryType type,
      @Nullable FieldModel<?> field,
      boolean underField,
      @Nullable String operandName,
      byte @Nullable [] opening) {
    this.type = type;
    this.field = field;
    this.underField = underField;
    this.operandName = operandName;
    this.types = type.bit() | traitsOf(field);
    this.opening = opening;
  }

  static Layout of(
      QueryType type,
      @Nullable FieldModel<?> field,
      boolean underField,
      @Nullable String operandName) {
    Layout known = field == null ? null : field.memo().get(type, Layout.class);
    if (known != null
        && known.underField == underField
        && Objects.equals(known.operandName, operandName)) {
      return known;
    }
    Layout once = new Layout(type, field, underField, operandName, null);
    if (field == null || known != null) {
      return once;
    }
    byte[] opening = Json.bytes(once::open, null);
    return field.memo().keep(type, new Layout(type, field, underField, operandName, opening));
  }

  private static long traitsOf(@Nullable FieldModel<?> field) {
    MappingType type = field == null ? null : field.type();
    return Trait.NANOS.bitIf(type == MappingType.DATE_NANOS)
        | Trait.WILDCARD_FIELD.bitIf(type == MappingType.WILDCARD)
        | Trait.ENTITY_ID.bitIf(field != null && SpringEntity.isId(field))
        | ComputedNode.bitOf(field);
  }

  /** Writes the clause up to its operand, or up to its options if it has none. */
  void open(JsonOut out) {
    if (opening != null) {
      out.beginWith(opening);
      return;
    }
    out.begin().begin(type.toString());
    if (underField && field != null) {
      out.begin(field.path());
    }
    if (operandName != null) {
      out.name(operandName);
    }
  }

  void close(JsonOut out) {
    if (underField && field != null) {
      out.end();
    }
    out.end().end();
  }
}
