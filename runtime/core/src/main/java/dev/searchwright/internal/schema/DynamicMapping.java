package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how an engine maps a member that the mapping does not list yet. */
public final class DynamicMapping {
  private static final String TEXT =
      "{\"type\":\"text\",\"fields\":{\"keyword\":{\"type\":\"keyword\",\"ignore_above\":256}}}";

  private final List<DynamicTemplate> templates;
  private final boolean detectsDates;
  private final boolean isRuntime;

  /** What the engine takes a value for. A date is a string that looks like one. */
  public enum JsonType {
    STRING,
    DATE,
    LONG,
    DOUBLE,
    BOOLEAN,
    OBJECT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The mapping that a member gets.
   *
   * @param members the JSON of each of its parameters, with {@code type} and {@code fields}
   */
  public record Mapped(Map<String, String> members) {
    public String typeName() {
      return Json.unquoted(members.getOrDefault("type", "object"));
    }

    /** {@link MappingType#OTHER} for one that has no descriptor. */
    public MappingType type() {
      return Stream.of(MappingType.values())
          .filter(type -> type.toString().equals(typeName()))
          .findFirst()
          .orElse(MappingType.OTHER);
    }

    public Options parameters() {
      Map<String, String> parameters = new HashMap<>(members);
      parameters.keySet().removeAll(Set.of("type", "fields"));
      return FieldRules.parameters(parameters);
    }

    /** Its sub-fields by name. */
    public Map<String, Mapped> fields() {
      return JsonObjects.of(
          Json.read(members.getOrDefault("fields", "{}")), in -> new Mapped(JsonObjects.of(in)));
    }
  }

  private DynamicMapping(@Nullable String templates, boolean detectsDates, boolean isRuntime) {
    this.templates = templates == null ? List.of() : DynamicTemplate.listOf(templates);
    this.detectsDates = detectsDates;
    this.isRuntime = isRuntime;
  }

  /** By the root of a live mapping, given as each member's JSON by its name. */
  public static DynamicMapping of(Map<String, String> root) {
    return of(FieldRules.parameters(root));
  }

  /** By the parameters of a mapping's root. */
  public static DynamicMapping of(Options root) {
    return of(root, root);
  }

  /** For the members of one of a document's objects. */
  public static DynamicMapping in(FieldModel<?> object) {
    FieldModel<?> setting = object;
    while (!setting.parameters().has("dynamic") && setting.parent() != null) {
      setting = setting.parent();
    }
    return of(object.root().parameters(), setting.parameters());
  }

  private static DynamicMapping of(Options root, Options object) {
    return new DynamicMapping(
        root.text("dynamic_templates"),
        !"false".equals(root.text("date_detection")),
        "runtime".equals(object.text("dynamic")));
  }

  /** The mapping of the member at a path, if its first value is of this type. */
  public Mapped mapping(String path, JsonType first) {
    JsonType value = first == JsonType.DATE && !detectsDates ? JsonType.STRING : first;
    for (DynamicTemplate template : templates) {
      if (template.matches(path, value)) {
        return new Mapped(template.mapping(path, standardType(value, template.isRuntime())));
      }
    }
    String type = standardType(value, isRuntime);
    return new Mapped(
        type.equals("text") ? JsonObjects.of(TEXT) : Map.of("type", '"' + type + '"'));
  }

  private static String standardType(JsonType value, boolean runtime) {
    return switch (value) {
      case STRING -> runtime ? "keyword" : "text";
      case DOUBLE -> runtime ? "double" : "float";
      default -> value.toString();
    };
  }
}
