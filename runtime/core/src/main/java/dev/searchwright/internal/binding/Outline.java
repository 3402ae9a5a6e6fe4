package dev.searchwright.internal.binding;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The shape that a class gives one field. It rewrites what is stored for the field, in any spelling
 * that the engines index, into that shape.
 *
 * <p>What cannot be rewritten is handed to Jackson as it is, since a user's deserializer may know
 * it. A note says what is wrong with it, in case Jackson fails there.
 */
abstract class Outline {
  final FieldModel<?> field;
  final Holder holder;

  Outline(FieldModel<?> field, Holder holder) {
    this.field = field;
    this.holder = holder;
  }

  /**
   * Each of the field's values in the class's shape, nulls among them.
   *
   * @param found what is stored under each spelling of the field's path
   */
  abstract List<Stored> values(List<Stored> found, List<Misfit> notes);

  /** Whether a name that goes on after the field's, with a dot, is a part of its value. */
  abstract boolean hasMembers();

  /** Tells the tokens of the field's value that Jackson would misread; null if there are none. */
  @Nullable Predicate<JsonIn> misleading() {
    return null;
  }

  /** The property's whole value in the class's shape. */
  Stored respell(List<Stored> found, List<Misfit> notes) {
    return respell(found, holder.depth(), notes);
  }

  private Stored respell(List<Stored> found, int depth, List<Misfit> notes) {
    if (depth > 1 && found.size() == 1 && found.get(0) instanceof Stored.Array lists) {
      return new Stored.Array(
          Lists.map(lists.elements(), list -> respell(List.of(list), depth - 1, notes)));
    }
    List<Stored> values = values(found, notes);
    List<Stored> present = values.stream().filter(value -> !value.isNull()).toList();
    if (present.isEmpty() && (depth == 0 || found.contains(Stored.Scalar.NULL))) {
      return Stored.Scalar.NULL;
    }
    if (depth > 0) {
      return new Stored.Array(found.size() == 1 && !holder.isPrimitive() ? values : present);
    }
    if (present.size() == 1) {
      return present.get(0);
    }
    notes.add(Misfit.several(field.path(), present.size()));
    return new Stored.Array(present);
  }
}
