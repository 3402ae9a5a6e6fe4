package dev.searchwright.internal.binding;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Stored.Members;
import dev.searchwright.internal.schema.FieldModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A document, an object or a map. It finds out which of the stored objects are one element. */
final class ObjectOutline extends Outline {
  final MemberNames names;

  ObjectOutline(FieldModel<?> field, Holder holder, MemberNames names) {
    super(field, holder);
    this.names = names;
  }

  @Override
  boolean hasMembers() {
    return true;
  }

  @Override
  List<Stored> values(List<Stored> found, List<Misfit> notes) {
    return Lists.map(
        elements(found),
        element -> element instanceof Members object ? respell(object, notes) : element);
  }

  Stored respell(Members object, List<Misfit> notes) {
    List<Stored.Member> members = new ArrayList<>();
    for (Map.Entry<String, List<Stored>> member : names.gather(object).entrySet()) {
      Outline outline = names.outline(member.getKey());
      Stored value =
          outline == null
              ? OpaqueOutline.together(member.getValue())
              : outline.respell(member.getValue(), notes);
      members.add(new Stored.Member(member.getKey(), value));
    }
    return new Members(members);
  }

  /** The objects that the class has for what is stored, each with its members as they are. */
  List<Stored> elements(List<Stored> found) {
    // A cleared object may have emptied members beside it, as an update cannot remove a name.
    if (found.contains(Stored.Scalar.NULL) && found.stream().allMatch(ObjectOutline::isHollow)) {
      return List.of(Stored.Scalar.NULL);
    }
    boolean isList = holder.depth() > 0;
    if (isList && field.isNested()) {
      return Stored.flat(found);
    }
    List<Stored> apart = new ArrayList<>();
    List<Stored> pieces = new ArrayList<>();
    // The engine sees no elements in an array of objects that are not nested.
    for (Stored value : isList || field.isNested() ? found : Stored.flat(found)) {
      (value instanceof Members ? pieces : apart).add(value);
    }
    List<Stored> elements = Stored.flat(apart);
    if (isList && !elements.isEmpty() && pieces.stream().allMatch(ObjectOutline::isHollow)) {
      return elements;
    }
    if (!pieces.isEmpty()) {
      Members joined = Members.joined(pieces);
      elements.addAll(!isList || fits(joined) ? List.of(joined) : split(joined, pieces));
    }
    return elements;
  }

  /** Whether no property of one value would get several. */
  private boolean fits(Members object) {
    List<Misfit> notes = new ArrayList<>();
    respell(object, notes);
    return notes.stream().noneMatch(note -> note.isSeveral);
  }

  /**
   * Makes several elements of a list out of too many values for one. Nothing says which values of
   * two members go together, so only a lone member is spread over elements.
   */
  private List<Stored> split(Members joined, List<Stored> pieces) {
    if (joined.members().size() > 1) {
      return pieces;
    }
    Stored.Member only = joined.members().get(0);
    return Lists.map(Stored.flat(List.of(only.value())), value -> Members.of(only.name(), value));
  }

  private static boolean isHollow(Stored value) {
    if (value instanceof Members object) {
      return !object.members().isEmpty()
          && object.members().stream().allMatch(member -> isHollow(member.value()));
    }
    return value.isNull() || (value instanceof Stored.Array array && array.elements().isEmpty());
  }
}
