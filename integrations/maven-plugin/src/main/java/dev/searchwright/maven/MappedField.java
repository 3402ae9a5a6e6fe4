package dev.searchwright.maven;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * A field of a mapping, or with an empty path the document.
 *
 * @param parameters all but the type and the children, without those that only repeat a default
 * @param children an object's properties, or another field's sub-fields, by name
 */
record MappedField(
    String path, String type, ObjectNode parameters, SortedMap<String, MappedField> children) {
  static final String OBJECT = "object";

  static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  boolean isObject() {
    return type.equals(OBJECT) || isNested();
  }

  boolean isNested() {
    return type.equals("nested");
  }

  boolean isOff(String parameter) {
    return parameters.path(parameter).asText().equals("false");
  }

  MappedField with(SortedMap<String, MappedField> others) {
    return new MappedField(path, type, parameters, others);
  }

  /** This field and all below it, sub-fields too. */
  Stream<MappedField> all() {
    return Stream.concat(Stream.of(this), children.values().stream().flatMap(MappedField::all));
  }

  /** The mapping of this field, as an engine takes it. */
  ObjectNode json() {
    ObjectNode json = parameters.deepCopy().put("type", type);
    children.forEach(
        (name, child) ->
            json.withObjectProperty(isObject() ? "properties" : "fields").set(name, child.json()));
    return json;
  }
}
