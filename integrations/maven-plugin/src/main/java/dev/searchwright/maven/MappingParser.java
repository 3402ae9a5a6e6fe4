package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads a mapping into fields, so that all spellings of one mapping give the same ones. */
final class MappingParser {
  /** What a parameter is on every type when nothing is said. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "index",
          "true",
          "enabled",
          "true",
          "store",
          "false",
          "fielddata",
          "false",
          "eager_global_ordinals",
          "false",
          "date_detection",
          "true",
          "numeric_detection",
          "false",
          "dynamic_templates",
          "[]",
          "_source",
          "{\"enabled\":true}",
          "copy_to",
          "[]");

  private static final Pattern FLAGS =
      Pattern.compile(
          "index|enabled|store|fielddata|doc_values|norms|coerce|ignore_malformed|subobjects|\\w+_detection");

  private final String origin;
  private final Notes notes;

  private MappingParser(String origin, Notes notes) {
    this.origin = origin;
    this.notes = notes;
  }

  static MappedField parse(Definition definition, Notes notes) {
    return new MappingParser(definition.name(), notes).field("", definition.mapping());
  }

  private MappedField field(String path, JsonNode json) {
    require(
        json.isObject(), path, "must be an object such as {\"type\": \"keyword\"}, but is " + json);
    require(
        !json.has("type") || json.path("type").isTextual(),
        path,
        "has a \"type\" that is not text. If that is a field, move it into \"properties\"");
    ObjectNode parameters = Trees.object();
    Trees.members(json)
        .forEach(
            (name, value) -> {
              JsonNode normal = normal(name, value);
              if (!name.matches("type|properties|fields")
                  && !value.isNull()
                  && !normal.toString().equals(DEFAULTS.get(name))) {
                parameters.set(name, normal);
              }
            });
    String type = modern(path, json.path("type").asText(MappedField.OBJECT), parameters);
    MappedField field = new MappedField(path, type, parameters, new TreeMap<>());
    String holder = field.isObject() ? "properties" : "fields";
    require(
        !json.has(holder)
            || json.path(holder).isObject()
            || json.path(holder).toString().equals("[]"),
        path,
        "must have an object as its \"" + holder + "\"");
    require(!field.isObject() || !json.has("fields"), path, "has sub-fields but no \"type\"");
    if (!field.isObject() && json.has("properties")) {
      parameters.set("properties", Trees.sorted(json.path("properties")));
    }
    boolean expands = field.isObject() && !field.isOff("subobjects");
    Trees.members(expands ? undotted(path, json.path(holder)) : json.path(holder))
        .forEach(
            (name, child) ->
                field.children().put(name, field(MappedField.join(path, name), child)));
    return field;
  }

  /** The engines take the property "a.b" for an object a with a property b. */
  private JsonNode undotted(String path, JsonNode properties) {
    ObjectNode result = Trees.object();
    Trees.members(properties)
        .forEach(
            (name, json) -> {
              int dot = name.indexOf('.');
              if (dot <= 0 || dot == name.length() - 1) {
                result.set(name, json.deepCopy());
                return;
              }
              JsonNode outer = result.path(name.substring(0, dot));
              require(
                  outer.isMissingNode()
                      || (outer.isObject()
                          && outer
                              .path("type")
                              .asText(MappedField.OBJECT)
                              .matches("object|nested")),
                  MappedField.join(path, name),
                  "lies below a field that is not an object. Move it into that field's \"fields\"");
              result
                  .withObjectProperty(name.substring(0, dot))
                  .withObjectProperty("properties")
                  .set(name.substring(dot + 1), json);
            });
    return result;
  }

  private static JsonNode normal(String name, JsonNode value) {
    if (name.equals("dynamic")) {
      return TextNode.valueOf(value.asText().toLowerCase(Locale.ROOT));
    }
    if (name.equals("copy_to")) {
      return Trees.JSON.valueToTree(new TreeSet<>(Trees.texts(value)));
    }
    if (FLAGS.matcher(name).matches() && value.asText().matches("true|false")) {
      return BooleanNode.valueOf(value.asBoolean());
    }
    if (name.matches("ignore_above|scaling_factor|dims|dimension")
        && value.asText().matches("\\d+(\\.\\d+)?([eE]\\d)?")) {
      return JsonNodeFactory.instance.numberNode(
          new BigDecimal(new BigDecimal(value.asText()).stripTrailingZeros().toPlainString()));
    }
    return Trees.sorted(value);
  }

  /** One name for what the engines, or their versions, name differently. */
  private String modern(String path, String type, ObjectNode parameters) {
    String index = parameters.path("index").asText();
    if (index.matches("no|(not_)?analyzed")) {
      parameters.remove("index");
      if (index.equals("no")) {
        parameters.put("index", false);
      }
    }
    if (type.equals("string")) {
      String successor = index.startsWith("no") ? "keyword" : "text";
      notes.warn(path, "no current engine has the type string, so it is declared as " + successor);
      return successor;
    }
    // Only on these two are doc values off unless they are asked for.
    if (parameters.path("doc_values").asBoolean() && !type.matches("binary|wildcard")) {
      parameters.remove("doc_values");
    }
    if (type.matches("wildcard|search_as_you_type") && !parameters.path("doc_values").asBoolean()) {
      parameters.remove("doc_values");
    }
    if (type.equals("search_as_you_type")) {
      if (parameters.path("max_shingle_size").asInt() == 3) {
        parameters.remove("max_shingle_size");
      }
    }
    return type.equals("flat_object") ? "flattened" : type;
  }

  private void require(boolean holds, String path, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(
          "In "
              + origin
              + ", "
              + (path.isEmpty() ? "the mapping" : "the field " + path)
              + " "
              + complaint);
    }
  }
}
