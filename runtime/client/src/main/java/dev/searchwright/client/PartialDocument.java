package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Overlay;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Relation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a partial update. The engine merges objects and replaces all else, so whatever
 * would leave a document that its class cannot read, or that says something else, is refused.
 */
final class PartialDocument implements Fragment {
  static final PartialDocument EMPTY = new PartialDocument(Options.NONE, List.of());

  /** Each is a new value, or the partial document of an object. */
  private final Options members;

  /** The same values by their fields, in the order of the calls. Only the top level has them. */
  private final List<Change> changes;

  private record Change(FieldModel<?> field, Fragment value) {}

  private PartialDocument(Options members, List<Change> changes) {
    this.changes = changes;
    this.members = members;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  boolean dependsOnSpelling() {
    return changes.stream().anyMatch(change -> Overlay.hasSpellings(change.field));
  }

  /** The same values for the way that a document is stored; null if these will do. */
  @Nullable Fragment over(String source) {
    Overlay overlay = new Overlay(source);
    changes.forEach(change -> overlay.put(change.field, change.value));
    return overlay.insteadOf(this);
  }

  <V> PartialDocument set(FieldModel<V> field, V value) {
    Checks.present(value, field.path() + ": to remove a value use clear; the value");
    Fragment json = UpdateValues.stored(field, value);
    Checks.that(
        field.type() == MappingType.GEO_POINT || !Json.text(json, null).startsWith("{"),
        field.path(),
        "is stored as an object, which the engine would merge with the old one: index the whole document");
    PartialDocument changed = with(field, json);
    Checks.that(!isList(field), field.path(), "is a list: use setAll");
    return changed;
  }

  <V> PartialDocument setAll(FieldModel<V> field, Collection<? extends V> elements) {
    List<Fragment> json = new ArrayList<>();
    for (V element : Checks.present(elements, field.path())) {
      json.add(UpdateValues.stored(field, element));
    }
    PartialDocument changed = with(field, Fragment.array(json));
    Checks.that(isList(field), field.path(), "is not a list: use set");
    return changed;
  }

  PartialDocument clear(FieldModel<?> field) {
    Checks.that(
        !field.type().refusesNull(),
        field.path(),
        "cannot be null for the engine, and an update removes no member: index the whole document");
    return with(field, Fragment.raw("null"));
  }

  /** Refuses to leave an object with subtypes without the type id that it is read by. */
  void requireTypeId(FieldModel<?> typeId) {
    FieldModel<?> object = Objects.requireNonNull(typeId.parent());
    if (at(object) instanceof PartialDocument inner) {
      Fragment given = inner.members.get(typeId.name());
      // The document itself is there already, whereas an update may be what creates an object in
      // it.
      Checks.that(
          given == null ? object.parent() == null : !Json.read(given).isNull(),
          typeId.path(),
          "says which subtype its object is: set it in the same update, or index the whole document");
    }
  }

  private @Nullable Fragment at(FieldModel<?> field) {
    FieldModel<?> parent = field.parent();
    if (parent == null) {
      return this;
    }
    return at(parent) instanceof PartialDocument object ? object.members.get(field.name()) : null;
  }

  /** A vector is one value, also where it is a list of floats. */
  private static boolean isList(FieldModel<?> field) {
    return field.storage().isList() && field.type() != MappingType.DENSE_VECTOR;
  }

  private PartialDocument with(FieldModel<?> field, Fragment value) {
    FieldModel<?> parent = Objects.requireNonNull(field.parent());
    Checks.that(
        field.aliasTarget() == null,
        field.path(),
        "is an alias, which is never stored: change " + field.aliasTarget());
    Checks.that(
        field.type() != MappingType.TOKEN_COUNT,
        field.path(),
        "is counted by the engine from a text: index the whole document");
    Checks.that(
        parent.isObject(),
        field.path(),
        "is not in the document, but derived from " + parent.path() + ": change that");
    Checks.that(
        !field.equals(parent.id()),
        field.path(),
        "is the document's id, which an update cannot change");
    Relation relation = parent.relation();
    Checks.that(
        relation == null
            || !(field.name().equals(relation.parentId())
                || field.name().equals(relation.routing())),
        field.path(),
        "places the document in its family, which an update cannot change: delete the document, and index it again");
    Deque<FieldModel<?>> steps = new ArrayDeque<>();
    for (FieldModel<?> step = field;
        step.parent() != null;
        step = Objects.requireNonNull(step.parent())) {
      steps.push(step);
    }
    return new PartialDocument(
        with(steps, value).members, Lists.plus(changes, new Change(field, value)));
  }

  /** Goes by the model's objects, not by the dots of a path, as a JSON name may have dots too. */
  private PartialDocument with(Deque<FieldModel<?>> steps, Fragment value) {
    String path = steps.getLast().path();
    FieldModel<?> step = steps.pop();
    Fragment old = members.get(step.name());
    Checks.that(
        old == null || old instanceof PartialDocument != steps.isEmpty(),
        step.path() + " and a field in it",
        "cannot both be in one update, as one holds the other");
    if (steps.isEmpty()) {
      return new PartialDocument(members.with(step.name(), value), List.of());
    }
    Checks.that(
        !step.storage().isList(),
        path,
        "lies in the list "
            + step.path()
            + ", which an update would replace: use a script, or index the whole document");
    PartialDocument inner = old instanceof PartialDocument object ? object : EMPTY;
    return new PartialDocument(members.with(step.name(), inner.with(steps, value)), List.of());
  }

  @Override
  public void write(JsonOut out) {
    out.begin().put(members).end();
  }
}
