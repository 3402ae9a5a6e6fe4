package dev.searchwright.internal.binding;

import dev.searchwright.internal.schema.FieldModel;
import java.util.List;

/** A value of free form, or one that the user's own deserializer reads: it is left as it is. */
final class OpaqueOutline extends Outline {
  OpaqueOutline(FieldModel<?> field, Holder holder) {
    super(field, holder);
  }

  @Override
  boolean hasMembers() {
    return field.storage().codec() == null;
  }

  @Override
  List<Stored> values(List<Stored> found, List<Misfit> notes) {
    return Stored.flat(List.of(together(found)));
  }

  @Override
  Stored respell(List<Stored> found, List<Misfit> notes) {
    return together(found);
  }

  /** What several spellings of one path hold, as one value. */
  static Stored together(List<Stored> found) {
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Stored> present = Stored.flat(found).stream().filter(value -> !value.isNull()).toList();
    if (present.size() < 2) {
      return present.isEmpty() ? Stored.Scalar.NULL : present.get(0);
    }
    Stored.Members joined = Stored.Members.joined(present);
    boolean oneObject =
        present.stream().allMatch(Stored.Members.class::isInstance)
            && joined.members().stream().map(Stored.Member::name).distinct().count()
                == joined.members().size();
    return oneObject ? joined : new Stored.Array(present);
  }
}
