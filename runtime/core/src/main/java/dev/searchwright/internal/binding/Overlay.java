package dev.searchwright.internal.binding;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Stored.Array;
import dev.searchwright.internal.binding.Stored.Member;
import dev.searchwright.internal.binding.Stored.Members;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the partial document of an update for the way that one document is stored. The engine
 * merges by JSON name and replaces arrays, so a value under another spelling of its path would stay
 * beside the new one, and an array of objects would lose its other members.
 *
 * <p>A new value takes the place of the first old one. An update cannot remove a name, so any other
 * is emptied.
 */
public final class Overlay {
  private static final Stored NOTHING = new Array(List.of());

  private final Members stored;
  private Members changed;

  /** Starts from the JSON of a stored document. */
  public Overlay(String source) {
    this.stored = (Members) Stored.read(JsonIn.again(source));
    this.changed = stored;
  }

  /** Whether other programs may have stored a field otherwise than as one member of its name. */
  public static boolean hasSpellings(FieldModel<?> field) {
    return field.path().contains(".")
        || switch (field.type()) {
          case OBJECT, NESTED, FLATTENED, OTHER, COMPLETION, GEO_POINT -> true;
          default -> field.storage().codec() instanceof RangeCodec;
        };
  }

  /** Makes a value all that the document has for a field. */
  public void put(FieldModel<?> field, Fragment json) {
    Change change = new Change(field, Stored.read(Json.read(json)));
    changed = change.replace(changed, field.path());
    if (!change.isPlaced) {
      changed = add(changed, steps(field), change.value);
    }
  }

  /** The partial document to send; null if the one in the class's shape does the same. */
  public @Nullable Fragment insteadOf(Fragment plain) {

    return Json.text(merged(stored, (Members) Stored.read(Json.read(plain))), null)
            .equals(Json.text(changed, null))
        ? null
        : difference(stored, changed);
  }

  private static List<String> steps(FieldModel<?> field) {
    List<String> steps = new ArrayList<>();
    for (FieldModel<?> step = field;
        step.parent() != null;
        step = Objects.requireNonNull(step.parent())) {
      steps.add(0, step.name());
    }
    return steps;
  }

  /** Adds a value as the class spells it, in the objects that are there. */
  private static Members add(Members object, List<String> steps, Stored value) {
    String name = steps.get(0);
    return object.with(
        name,
        steps.size() == 1
            ? value
            : addWithin(object.get(name), steps.subList(1, steps.size()), value));
  }

  private static Stored addWithin(@Nullable Stored old, List<String> steps, Stored value) {
    if (old instanceof Array array) {
      List<Stored> elements = new ArrayList<>(array.elements());
      for (int i = 0; i < elements.size(); i++) {
        if (elements.get(i).hasObjects()) {
          elements.set(i, addWithin(elements.get(i), steps, value));
          return new Array(elements);
        }
      }
    }
    return add(old instanceof Members object ? object : new Members(List.of()), steps, value);
  }

  /** What the engine makes of a document and a partial one. */
  private static Members merged(Members document, Members partial) {
    Members result = document;
    for (Member member : partial.members()) {
      result =
          result.with(
              member.name(),
              document.get(member.name()) instanceof Members old
                      && member.value() instanceof Members inner
                  ? merged(old, inner)
                  : member.value());
    }
    return result;
  }

  private static Members difference(Members before, Members after) {
    List<Member> different = new ArrayList<>();
    for (Member member : after.members()) {
      Stored old = before.get(member.name());
      if (!member.value().equals(old)) {
        different.add(
            old instanceof Members was && member.value() instanceof Members is
                ? new Member(member.name(), difference(was, is))
                : member);
      }
    }
    return new Members(different);
  }

  /** One field's new value on its way through the document. */
  private static final class Change {
    final FieldModel<?> field;
    final Stored value;
    boolean isPlaced;

    Change(FieldModel<?> field, Stored value) {
      this.field = field;
      this.value = value;
    }

    Members replace(Members object, String path) {
      List<Member> members = new ArrayList<>();
      for (Member member : object.members()) {
        String name = member.path();
        Stored now = member.value();
        if (name.equals(path) && !isPlaced) {
          isPlaced = true;
          now = inPlaceOf(now);
        } else if ((name + ".").startsWith(path + ".")) {
          // A null would be indexed as the field's null_value, but a vector cannot be empty.
          now = hasVector(field) ? Stored.Scalar.NULL : NOTHING;
        } else if (path.startsWith(name + ".")) {
          now = within(now, path.substring(name.length() + 1));
        }
        members.add(new Member(member.name(), now));
      }
      return new Members(members);
    }

    private Stored within(Stored holder, String path) {
      if (holder instanceof Array array) {
        return new Array(Lists.map(array.elements(), element -> within(element, path)));
      }
      return holder instanceof Members object ? replace(object, path) : holder;
    }

    /** A point's object would be merged with an old one of other members: use [lon, lat] there. */
    private Stored inPlaceOf(Stored old) {
      if (value instanceof Members point
          && old instanceof Members other
          && other.members().stream().anyMatch(member -> point.get(member.name()) == null)) {
        return new Array(
            List.of(
                Objects.requireNonNull(point.get("lon")),
                Objects.requireNonNull(point.get("lat"))));
      }
      return value;
    }

    private static boolean hasVector(FieldModel<?> field) {
      return field.type() == MappingType.DENSE_VECTOR
          || field.children().stream().anyMatch(Change::hasVector);
    }
  }
}
