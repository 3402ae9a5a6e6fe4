package dev.searchwright.internal.index;

import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.DynamicMapping;
import dev.searchwright.internal.schema.DynamicMapping.JsonType;
import dev.searchwright.internal.schema.DynamicMapping.Mapped;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks an object whose members the engine maps as they come: those that it has, and those to
 * come.
 */
record OpenCheck(MappingCheck fields, FieldModel<?> object, String path) {
  void run(LiveField live, String dynamic, Map<String, LiveField> unlisted) {
    Fit fit = fields.fit();
    FieldModel<?> member = Objects.requireNonNull(object.openMember());
    if (!dynamic.matches("true|runtime|.*_allow_templates")) {
      fit.harm(
          MappingCheck.below(path, "*"),
          "dynamic true",
          "dynamic " + dynamic,
          dynamic.equals("false") ? Remedy.REWRITE : Remedy.IN_PLACE);
      live.node().put("dynamic", "true");
    }
    membersToCome(fit, member);
    unlisted.forEach((name, child) -> existing(member, live, name, child));
  }

  private void existing(FieldModel<?> member, LiveField parent, String name, LiveField live) {
    String at = MappingCheck.below(path, name);
    if (live.type().equals("object")
        && !member.isObject()
        && member.type() != MappingType.FLATTENED) {
      // The engine takes a key with a dot for an object.
      live.children().forEach((step, child) -> existing(member, parent, name + "." + step, child));
    } else if (member.type() == MappingType.DYNAMIC) {
      untyped(at, live);
    } else if (!member.isObject()) {
      fields.member(member, at, parent, name, "true");
    } else {
      // Its fields are mapped as they come too, so only those that are there can differ.
      member.children().stream()
          .filter(field -> live.child(field.name()) != null)
          .forEach(
              field -> fields.member(field, at + "." + field.name(), live, field.name(), "true"));
    }
  }

  /** A string's keyword has to be where the class's rules put it: in the member, or below it. */
  private void untyped(String at, LiveField live) {
    Mapped expected = DynamicMapping.in(object).mapping(at, JsonType.STRING);
    boolean isText = live.type().endsWith("text");
    boolean wrong =
        expected.typeName().equals("keyword")
            ? isText
            : (isText || live.type().equals("keyword"))
                && !live.children().keySet().containsAll(expected.fields().keySet());
    if (wrong) {
      fields
          .fit()
          .harm(
              at,
              describe(expected),
              "type " + live.type() + subFields(live.children().keySet()),
              Remedy.NEW_INDEX_LATER);
      if (fields.fit().thorough) {
        live.node()
            .removeAll()
            .setAll(Trees.readObject(Json.read(JsonObjects.json(expected.members()))));
      }
    }
  }

  private void membersToCome(Fit fit, FieldModel<?> member) {
    String any = MappingCheck.below(path, "*");
    Map<String, String> root = new HashMap<>();
    new LiveField(fit.index.mappings())
        .parameters()
        .forEach(name -> root.put(name, fit.index.mappings().path(name).toString()));
    for (JsonType value : valuesOf(member)) {
      String expected = describe(DynamicMapping.in(object).mapping(any, value));
      String actual = describe(DynamicMapping.of(root).mapping(any, value));
      if (!expected.equals(actual)) {
        // Templates can be added, but one of the index's own is not the class's to take away.
        RootCheck.mergeTemplates(fit, object.root());
        boolean mended = object.root().parameters().has("dynamic_templates");
        fit.harm(
            any,
            expected + " for a new " + value,
            actual + " by its dynamic templates",
            mended ? Remedy.IN_PLACE : Remedy.NONE);
        return;
      }
    }
  }

  /** A new field needs the templates of the open objects in it. */
  static void addTemplates(Fit fit, FieldModel<?> added) {
    if (added.openMember() != null) {
      RootCheck.mergeTemplates(fit, added.root());
    }
    added.children().forEach(child -> addTemplates(fit, child));
  }

  private static List<JsonType> valuesOf(FieldModel<?> member) {
    MappingType type = member.type();
    if (type == MappingType.DYNAMIC) {
      return List.of(JsonType.STRING);
    }
    if (type.isSignedWhole() || type == MappingType.UNSIGNED_LONG) {
      return List.of(JsonType.LONG);
    }
    if (type.isFraction()) {
      return List.of(JsonType.DOUBLE);
    }
    if (type == MappingType.BOOLEAN) {
      return List.of(JsonType.BOOLEAN);
    }
    return member.isObject() ? List.of() : List.of(type.isDate() ? JsonType.DATE : JsonType.STRING);
  }

  private static String describe(Mapped mapped) {
    return "type " + mapped.typeName() + subFields(mapped.fields().keySet());
  }

  private static String subFields(Set<String> names) {
    return names.isEmpty() ? "" : " with sub-fields " + new TreeSet<>(names);
  }
}
