package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Map;
import java.util.Set;

/**
 * What generated code says about a document that is a Spring Data entity, beside its mapping.
 *
 * @param isSnakeCase whether Spring is set up to store names in snake case
 * @param writesTypeHints whether its objects may have the member {@code _class}
 * @param settings the JSON of the index settings that its annotation spells out
 * @param guessed the paths that the mapping lacks until the engine sees a value
 * @param unmapped the paths that the mapping lacks, and that are never searched
 * @param foreign the paths whose descriptor has another type than the property
 */
public record SpringEntity(
    boolean isSnakeCase,
    boolean writesTypeHints,
    String settings,
    Set<String> guessed,
    Set<String> unmapped,
    Set<String> foreign) {
  /** The member of the root's parameters that holds all this, and is never sent. */
  static final String PARAMETER = "spring_data";

  /** The member in which Spring stores an object's class. */
  public static final String TYPE_HINT = "_class";

  static SpringEntity of(String json) {
    Map<String, String> members = JsonObjects.of(json);
    return new SpringEntity(
        "true".equals(members.get("snake_case")),
        "true".equals(members.get("type_hints")),
        members.getOrDefault("settings", "{}"),
        paths(members, "guessed"),
        paths(members, "unmapped"),
        paths(members, "foreign"));
  }

  private static Set<String> paths(Map<String, String> members, String name) {
    return Set.copyOf(Json.read(members.getOrDefault(name, "[]")).list(JsonIn::text));
  }

  /** Whether the field is an entity's id. */
  public static boolean isId(FieldModel<?> field) {
    return field.entity() != null && field.equals(field.root().id());
  }

  /** Whether the engine maps the field when it sees its first value. */
  public static boolean isGuessed(FieldModel<?> field) {
    SpringEntity entity = field.entity();
    return entity != null && entity.guessed.contains(field.path());
  }

  /** Whether the field is only stored, and the class says nothing of its mapping. */
  public static boolean isUnmapped(FieldModel<?> field) {
    SpringEntity entity = field.entity();
    return entity != null && entity.unmapped.contains(field.path());
  }

  /** Whether the field's values are typed by its mapping, so that its property may not hold one. */
  public static boolean isForeign(FieldModel<?> field) {
    SpringEntity entity = field.entity();
    return entity != null && entity.foreign.contains(field.path());
  }

  /** Whether the mapping of an object has to list the type hint. */
  public static boolean mapsTypeHint(FieldModel<?> object) {
    SpringEntity entity = object.entity();
    return entity != null
        && entity.writesTypeHints
        && object.isObject()
        && !object.parameters().has("enabled")
        && !Map.class.isAssignableFrom(object.storage().type());
  }
}
