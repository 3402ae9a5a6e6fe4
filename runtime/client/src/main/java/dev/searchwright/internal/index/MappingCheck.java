package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.SpringEntity;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Walks a document's fields beside those of a live mapping. */
record MappingCheck(Fit fit) {
  /**
   * Compares what lies directly below a field.
   *
   * @param dynamic what the engine does here with a member that is not mapped
   */
  void members(FieldModel<?> field, String path, LiveField live, String dynamic) {
    Set<String> listed = new HashSet<>();
    FieldModel<?> id = field.id();
    if (id != null && field.entity() != null) {
      // Spring stores an id that it does not map.
      listed.add(id.name());
    }
    if (SpringEntity.mapsTypeHint(field)) {
      listed.add(SpringEntity.TYPE_HINT);
    }
    for (FieldModel<?> child :
        Stream.concat(field.children().stream(), field.aliases().stream()).toList()) {
      listed.add(child.name());
      member(
          child,
          below(path, child.name()),
          live,
          child.name(),
          live.dynamicFor(child.name(), dynamic));
    }
    Map<String, LiveField> unlisted = new LinkedHashMap<>();
    collectUnlisted(live, "", listed, unlisted);
    FieldModel<?> open = field.openMember();
    if (open != null && !isStoredOnly(open)) {
      new OpenCheck(this, field, path).run(live, dynamic, unlisted);
    } else if (fit.thorough) {
      unlisted
          .keySet()
          .forEach(
              name -> fit.note(below(path, name), "the class lacks this field, which is kept"));
    }
  }

  private static void collectUnlisted(
      LiveField live, String prefix, Set<String> listed, Map<String, LiveField> unlisted) {
    live.children()
        .forEach(
            (name, child) -> {
              String step = prefix + name + ".";
              if (listed.contains(prefix + name)) {
                return;
              }
              if (child.isObject() && listed.stream().anyMatch(dotted -> dotted.startsWith(step))) {
                collectUnlisted(child, step, listed, unlisted);
              } else {
                unlisted.put(prefix + name, child);
              }
            });
  }

  /** Compares a field with the parent's child of this name. */
  void member(FieldModel<?> field, String path, LiveField parent, String name, String dynamic) {
    if (SpringEntity.isUnmapped(field)
        || (SpringEntity.isGuessed(field)
            && dynamic.equals("true")
            && parent.child(name) == null)) {
      return;
    }
    ObjectNode declared = fit.tree(MappingWriter.parameters(field));
    String expected = "type " + new LiveField(declared).type();
    LiveField live = parent.child(name);
    boolean hidden = !isStoredOnly(field) && unhide(path, expected);
    if (live == null) {
      Runnable add = () -> add(field, path, parent, name, expected, hidden ? "false" : dynamic);
      if (hidden && !fit.thorough) {
        fit.quietly(add);
      } else {
        add.run();
      }
    } else if (field.aliasTarget() != null) {
      alias(path, declared, live);
    } else if (isStoredOnly(field)) {
      storedOnly(path, declared, live, dynamic);
    } else {
      indexed(field, path, declared, live, dynamic);
    }
  }

  /** Elasticsearch searches a runtime field instead of the mapped one with its path. */
  private boolean unhide(String path, String expected) {
    if (!(fit.root.node().get("runtime") instanceof ObjectNode runtime)
        || runtime.remove(path) == null) {
      return false;
    }
    fit.harm(path, expected, "a runtime field", fit.thorough ? Remedy.IN_PLACE : Remedy.NEW_INDEX);
    return true;
  }

  private void add(
      FieldModel<?> field,
      String path,
      LiveField parent,
      String name,
      String expected,
      String dynamic) {
    boolean strict = dynamic.startsWith("strict");
    boolean hasValues = !parent.isObject() || !(strict || dynamic.equals("true"));
    Remedy remedy =
        parent.obstructs(name)
            ? Remedy.NEW_INDEX
            : hasValues && field.aliasTarget() == null && !isStoredOnly(field)
                ? Remedy.REWRITE
                : Remedy.IN_PLACE;
    if (field.holdsVectors() && VectorCheck.knnIsOff(fit)) {
      fit.harm(path, expected, "no such field, and index.knn is off", Remedy.NEW_INDEX);
    } else if (isStoredOnly(field) && !strict) {
      fit.change(path, expected, "no such field", remedy);
    } else {
      fit.harm(path, expected, "no such field", remedy);
    }
    parent.put(name, fit.tree(MappingWriter.mapping(field)));
    OpenCheck.addTemplates(fit, field);
  }

  private void alias(String path, ObjectNode declared, LiveField live) {
    if (!Trees.says(live.node(), declared)) {
      boolean isAlias = live.type().equals("alias");
      fit.harm(
          path,
          "an alias of " + declared.path("path").asText(),
          isAlias ? "an alias of " + live.parameter("path", "") : "type " + live.type(),
          isAlias ? Remedy.IN_PLACE : Remedy.NEW_INDEX);
      live.node().removeAll().setAll(declared);
    }
  }

  private void storedOnly(String path, ObjectNode declared, LiveField live, String dynamic) {
    if (!fit.thorough) {
      return;
    }
    String type = new LiveField(declared).type();
    if (type.equals(live.type())) {
      new DeclaredParameters(fit, path, declared, live, dynamic).run(Set.of());
    } else {
      fit.change(path, "type " + type, "type " + live.type(), Remedy.NEW_INDEX);
      replace(path, declared, live);
    }
  }

  private void indexed(
      FieldModel<?> field, String path, ObjectNode declared, LiveField live, String dynamic) {
    String type = new LiveField(declared).type();
    boolean isAlias = live.type().equals("alias");
    LiveField searched =
        isAlias ? Objects.requireNonNullElse(fit.root.at(live.parameter("path", "")), live) : live;
    LookAlike likeness = LookAlike.of(type, searched, fit);
    String actual = (isAlias ? "an alias of type " : "type ") + searched.type();
    if (likeness.remedy() != null || (isAlias && !field.children().isEmpty())) {
      Remedy remedy = Objects.requireNonNullElse(likeness.remedy(), Remedy.NEW_INDEX);
      fit.harm(path, "type " + type, actual + likeness.fault(), remedy);
      if (fit.thorough || remedy == Remedy.NEW_INDEX) {
        replace(path, declared, live);
        fit.quietly(() -> members(field, path, live, live.parameter("dynamic", dynamic)));
        return;
      }
    }
    if (field.type() == MappingType.JOIN) {
      JoinCheck.run(fit, path, declared, live);
      return;
    }
    if (field.type() == MappingType.DENSE_VECTOR) {
      new VectorCheck(fit, field, path, declared).run(searched);
      return;
    }
    Set<String> checked = new ParameterCheck(fit, field, path, declared, searched).run();
    if (fit.thorough && type.equals(live.type())) {
      new DeclaredParameters(fit, path, declared, live, dynamic).run(checked);
    } else if (fit.thorough) {
      fit.note(path, actual + " is kept, as it answers like " + type);
    }
    members(field, path, live, live.parameter("dynamic", dynamic));
  }

  /** Gives a field another type. What does not depend on the type is kept. */
  private void replace(String path, ObjectNode declared, LiveField live) {
    boolean isObject = new LiveField(declared).isObject();
    List<String> kept =
        isObject != live.isObject() || declared.has("enabled")
            ? List.of()
            : isObject
                ? List.of("properties", "dynamic")
                : declared.path("type").asText().matches("flat.*|.*_vector|binary|geo_shape")
                    ? List.of()
                    : List.of("fields", "copy_to", "meta");
    for (String name : Trees.names(live.node())) {
      if (!name.equals("type") && !kept.contains(name) && !declared.has(name)) {
        fit.note(
            path,
            name
                + " "
                + live.parameter(name, "")
                + " goes with the old type; the stored values stay");
      }
    }
    live.node().retain(kept).setAll(declared.deepCopy());
  }

  private static boolean isStoredOnly(FieldModel<?> field) {
    return field.aliasTarget() == null
        && (field.parameters().has("enabled")
            || field.type() == MappingType.BINARY
            || field.type() == MappingType.OTHER);
  }

  static String below(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
