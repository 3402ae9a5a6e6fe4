package dev.searchwright.processor.read.jackson;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The members that Jackson links by their implicit name, and what it makes of them. */
record MemberGroup(String implicitName, List<Member> members) {
  private static final Comparator<Member> PREFERENCE =
      Comparator.<Member, Boolean>comparing(
              member -> member.explicitName().isEmpty() || member.role() == Member.Role.FIELD)
          .thenComparing(member -> member.role() == Member.Role.FIELD)
          .thenComparing(member -> member.name().startsWith("is"));

  /**
   * What the members are by Jackson 2's naming. Some getters, such as a record's, keep their names.
   */
  static Collection<MemberGroup> of(List<Member> members, Set<String> keptNames) {
    Map<String, MemberGroup> groups = new TreeMap<>();
    for (Member member : members) {
      String name = implicitName(member, keptNames);
      if (!name.isEmpty()) {
        groups
            .computeIfAbsent(name, key -> new MemberGroup(key, new ArrayList<>()))
            .members
            .add(member);
      }
    }
    return groups.values();
  }

  private static String implicitName(Member member, Set<String> keptNames) {
    if (member.role() == Member.Role.FIELD
        || (member.role() == Member.Role.GETTER && keptNames.contains(member.name()))) {
      return member.name();
    }
    String stem = member.stem();
    if (stem.isEmpty()) {
      return member.isExplicit() || member.isIgnored() ? member.name() : "";
    }
    return lowered(stem);
  }

  /** What follows an accessor's prefix, as a property's name. */
  static String lowered(String stem) {
    int capitals = 0;
    while (capitals < stem.length() && Character.isUpperCase(stem.charAt(capitals))) {
      capitals++;
    }
    return stem.substring(0, capitals).toLowerCase(Locale.ROOT) + stem.substring(capitals);
  }

  /** An ignored member takes the rest with it, unless one that is not ignored has been named. */
  MemberGroup withoutIgnored() {
    if (members.stream().noneMatch(Member::isIgnored)) {
      return this;
    }
    boolean anyExplicit = members.stream().anyMatch(Member::isExplicit);
    return new MemberGroup(
        implicitName,
        anyExplicit ? members.stream().filter(member -> !member.isIgnored()).toList() : List.of());
  }

  /** The member that Jackson takes the value from. */
  Optional<Member> accessor(Predicate<Member> isVisible) {
    return members.stream()
        .filter(
            member ->
                member.role() != Member.Role.SETTER
                    && (member.isExplicit() || isVisible.test(member)))
        .min(PREFERENCE);
  }

  /** The members in the order in which their annotations count. */
  Stream<Member> byPrecedence() {
    return Stream.of(Member.Role.GETTER, Member.Role.FIELD, Member.Role.SETTER)
        .flatMap(role -> members.stream().filter(member -> member.role() == role));
  }

  Optional<String> explicitName() {
    return members.stream().allMatch(member -> member.annotations().isEmpty())
        ? Optional.empty()
        : byPrecedence().flatMap(member -> member.explicitName().stream()).findFirst();
  }

  Optional<Member> field() {
    return members.stream().filter(member -> member.role() == Member.Role.FIELD).findFirst();
  }
}
