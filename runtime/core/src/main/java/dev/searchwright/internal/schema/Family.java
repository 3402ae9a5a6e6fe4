package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The classes that are joined in one index. The processor has checked that their fields agree. */
public final class Family {
  private final List<Relation> members;
  private final Target<?> whole;

  Family(List<HasModel<?>> classes) {
    this.members = Lists.map(classes, Relation::of);
    List<Target<?>> targets = Lists.<HasModel<?>, Target<?>>map(classes, each -> Target.of(each));
    // A settings resource is opened through the class that names it.
    Target<?> first =
        targets.stream().filter(each -> each.settings() != null).findFirst().orElse(targets.get(0));
    List<FieldModel<?>> roots = Lists.map(members, Relation::document);
    FieldModel<?> root = FieldModel.root(first.documentClass(), parameters(roots));
    merge(roots, root);
    FieldModel<String> join = members.get(0).field();
    root.add(
        join.name(),
        MappingType.JOIN,
        Options.NONE.with("relations", relations()),
        join.storage(),
        false);
    this.whole = new Target<>(root, first.indexName(), first.settings());
  }

  /** What an index holds: the class itself, or one with the fields of its whole family. */
  public static Target<?> inIndex(Target<?> target) {
    Relation relation = target.root().relation();
    if (relation == null) {
      return target;
    }
    Target<?> whole = relation.family().whole;
    return new Target<>(whole.root(), target.indexName(), whole.settings());
  }

  /** The root of all the classes' fields. It has no relation of its own. */
  public FieldModel<?> fields() {
    return whole.root();
  }

  public Relation member(String name) {
    return members.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  /** Another class of the field's index that has a field at its path; null if there is none. */
  public static @Nullable Relation sharing(FieldModel<?> field) {
    Relation own = field.root().relation();
    if (own == null) {
      return null;
    }
    String path = Objects.requireNonNullElse(field.aliasTarget(), field.path());
    return own.family().members.stream()
        .filter(other -> !other.equals(own) && has(other.document(), path))
        .findFirst()
        .orElse(null);
  }

  /**
   * Refuses a field for a feature that reads all of its values in the index, whatever the query.
   */
  public static void requireUnshared(FieldModel<?> field, String feature) {
    Relation other = sharing(field);
    Checks.that(
        other == null,
        field.path() + ": " + feature,
        "would also read the values of "
            + other
            + ", which has a field at this path. Use a field that only one of the joined classes has");
  }

  private static boolean has(FieldModel<?> within, String path) {
    return within.path().equals(path)
        || within.openMember() != null
        || within.type() == MappingType.FLATTENED
        || within.children().stream()
            .anyMatch(child -> (path + ".").startsWith(child.path() + ".") && has(child, path));
  }

  private Options relations() {
    Options relations = Options.NONE;
    for (Relation member : members) {
      if (member.isChild()) {
        relations = relations.append(member.parentName(), Fragment.of(member.name()));
      }
    }
    return relations;
  }

  private static Options parameters(List<FieldModel<?>> roots) {
    Map<String, Fragment> all = new HashMap<>();
    roots.forEach(root -> all.putAll(root.parameters().toMap()));
    return DynamicTemplate.merged(Options.of(all), Lists.map(roots, FieldModel::parameters));
  }

  /** Gives a field all that lies below some others, which are alike in themselves. */
  private static void merge(List<FieldModel<?>> sources, FieldModel<?> into) {
    Map<String, List<FieldModel<?>>> children = new LinkedHashMap<>();
    Map<String, FieldModel<?>> aliases = new LinkedHashMap<>();
    List<FieldModel<?>> open = new ArrayList<>();
    for (FieldModel<?> source : sources) {
      for (FieldModel<?> child : source.children()) {
        children.computeIfAbsent(child.name(), name -> new ArrayList<>()).add(child);
      }
      source.aliases().forEach(alias -> aliases.putIfAbsent(alias.name(), alias));
      Optional.ofNullable(source.openMember()).ifPresent(open::add);
    }
    for (List<FieldModel<?>> alike : children.values()) {
      FieldModel<?> one = alike.get(0);
      merge(alike, into.add(one.name(), one.type(), one.parameters(), one.storage(), false));
    }
    for (FieldModel<?> alias : aliases.values()) {
      into.addAlias(into.detachedCopy(alias), Objects.requireNonNull(alias.aliasTarget()));
    }
    if (!open.isEmpty()) {
      FieldModel<?> member = into.detachedCopy(open.get(0));
      merge(open, member);
      into.open(member);
    }
  }
}
