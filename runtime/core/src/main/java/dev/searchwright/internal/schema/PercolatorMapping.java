package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The mapping of an index of stored queries. The engine parses those queries, and the documents
 * that it matches them with, by that index's own mapping, so it needs their class's fields too.
 */
public final class PercolatorMapping {
  /** The codec of stored queries. It names their class, so each copy of a field knows that too. */
  public interface QueryCodec {
    Target<?> target();
  }

  private PercolatorMapping() {}

  /** The classes that a document stores queries on. */
  public static List<Target<?>> targets(FieldModel<?> object) {
    Set<Target<?>> targets = new LinkedHashSet<>();
    for (FieldModel<?> child : object.children()) {
      Target<?> target = child.percolated();
      targets.addAll(target == null ? targets(child) : List.of(target));
    }
    return List.copyOf(targets);
  }

  /** The fields of a document's index: its own, and those of the classes that it has queries on. */
  public static FieldModel<?> of(FieldModel<?> document) {
    FieldModel<?> all = document;
    for (Target<?> target : targets(document)) {
      all = all.extended(rootParameters(all.parameters(), target.root().parameters()));
      copyMembers(target.root(), all);
    }
    return all;
  }

  /**
   * Whether a field is only stored there. No stored query can use it, and some of these would need
   * a plugin, a model or a routing value to index a document.
   */
  public static boolean isLeftOut(FieldModel<?> field) {
    String type =
        field.type() == MappingType.OTHER
            ? field.parameters().text("type")
            : field.type().toString();
    return String.valueOf(type)
        .matches(".*_vector|rank_features|rank_vectors|join|percolator|semantic(_text)?");
  }

  /** The engine must take the members that the other class does not list, and map them alike. */
  private static Options rootParameters(Options own, Options other) {
    Fragment dynamic = other.get("dynamic");
    Options all =
        dynamic != null && "strict".equals(own.text("dynamic"))
            ? own.with("dynamic", dynamic)
            : own;
    return DynamicTemplate.merged(all, List.of(own, other));
  }

  private static void copyMembers(FieldModel<?> from, FieldModel<?> to) {
    for (FieldModel<?> child : from.children()) {
      if (!isShared(child, to)) {
        copy(child, to);
      }
    }
    for (FieldModel<?> alias : from.aliases()) {
      if (!isLeftOut(alias) && !isShared(alias, to)) {
        to.addAlias(to.detachedCopy(alias), Objects.requireNonNull(alias.aliasTarget()));
      }
    }
  }

  private static void copy(FieldModel<?> field, FieldModel<?> to) {
    if (isLeftOut(field)) {
      to.add(
          field.name(),
          MappingType.OBJECT,
          Options.NONE.with("enabled", false),
          field.storage(),
          false);
    } else {
      copyMembers(
          field, to.add(field.name(), field.type(), field.parameters(), field.storage(), false));
    }
  }

  /** The processor compares the two classes as well, but one may have been compiled again since. */
  private static boolean isShared(FieldModel<?> field, FieldModel<?> object) {
    for (FieldModel<?> known : members(object).toList()) {
      if (known.name().equals(field.name())) {
        if (!mapping(known).equals(mapping(field))) {
          throw new IllegalStateException(
              object.storage().type().getName()
                  + " stores queries on "
                  + field.root().storage().type().getName()
                  + ", but they have different mappings for \""
                  + field.path()
                  + "\". Rename one with @JsonProperty, or map them alike");
        }
        return true;
      }
    }
    return false;
  }

  private static Stream<FieldModel<?>> members(FieldModel<?> object) {
    return Stream.concat(object.children().stream(), object.aliases().stream());
  }

  private static String mapping(FieldModel<?> field) {
    return isLeftOut(field) || field.parameters().has("enabled")
        ? field.name() + " only stored"
        : field.name()
            + " "
            + field.type()
            + field.parameters()
            + field.aliasTarget()
            + members(field).map(PercolatorMapping::mapping).sorted().toList();
  }
}
