package dev.searchwright.internal.binding;

import dev.searchwright.internal.json.JsonIn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The signs that a source is not in its class's shape, where Jackson would not notice. They go by a
 * member's name alone, whatever object it is in: a false alarm only costs time.
 */
final class Suspects {

  /** What to look for in the value of a member. */
  private record Watch(String member, @Nullable Predicate<JsonIn> misleading) {}

  private final Map<String, Watch> declared = new HashMap<>();

  /**
   * The last answers, by the hash of the name. Every member of every hit is looked up, and the
   * parser gives the same string for the same name. A race only works an answer out again.
   */
  private final @Nullable Watch[] recent = new Watch[512];

  /** The first step of each declared name: a dotted name that starts otherwise is no property's. */
  private final Set<String> heads = new HashSet<>();

  /** For the members of maps. */
  private @Nullable Predicate<JsonIn> others;

  Suspects(ObjectOutline document) {
    List<MemberNames> objects = new ArrayList<>();
    collect(document, objects);
    for (String name : List.copyOf(declared.keySet())) {
      if (name.contains(".")
          && objects.stream()
              .anyMatch(object -> !object.declared.containsKey(name) && object.concerns(name))) {
        watch(name, in -> true);
      }
    }
  }

  private void collect(Outline outline, List<MemberNames> objects) {
    if (!(outline instanceof ObjectOutline object)) {
      return;
    }
    MemberNames names = object.names;
    objects.add(names);
    names.branches.forEach(branch -> watch(branch, JsonIn::isObject));
    names.declared.forEach(
        (name, member) -> {
          watch(name, member.misleading());
          heads.add(head(name));
          collect(member, objects);
        });
    if (names.others != null) {
      others = either(others, names.others.misleading());
      collect(names.others, objects);
    }
  }

  private void watch(String name, @Nullable Predicate<JsonIn> misleading) {
    declared.merge(
        name,
        new Watch(name, misleading),
        (one, other) -> new Watch(name, either(one.misleading, other.misleading)));
  }

  private static @Nullable Predicate<JsonIn> either(
      @Nullable Predicate<JsonIn> one, @Nullable Predicate<JsonIn> other) {
    return one == null ? other : other == null ? one : one.or(other);
  }

  private static String head(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Tells the tokens that give a source away in the value of a member; null if none can. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Predicate<JsonIn> in(String member) {
    int slot = member.hashCode() & (recent.length - 1);
    Watch known = recent[slot];
    if (known == null || known.member != member) {
      known = new Watch(member, find(member));
      recent[slot] = known;
    }
    return known.misleading;
  }

  private @Nullable Predicate<JsonIn> find(String member) {
    Watch watch = declared.get(member);
    if (watch != null) {
      return watch.misleading;
    }
    return member.indexOf('.') > 0 && heads.contains(head(member)) ? in -> true : others;
  }
}
