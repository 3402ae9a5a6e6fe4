package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;

/** A field's parameters, from which each annotation takes those that it can say. */
final class Parameters {
  private final ObjectNode rest;

  Parameters(MappedField field) {
    rest = field.parameters().deepCopy();
  }

  JsonNode take(String name) {
    return takeIf(name, value -> true);
  }

  /** Takes a parameter if it passes the test; else gives a missing node. */
  JsonNode takeIf(String name, Predicate<JsonNode> test) {
    return rest.has(name) && test.test(rest.path(name))
        ? rest.remove(name)
        : MissingNode.getInstance();
  }

  String text(String name) {
    return takeIf(name, value -> !value.asText().isEmpty()).asText();
  }

  /** Takes a parameter if it has this value. */
  boolean is(String name, String value) {
    return !takeIf(name, actual -> actual.asText().equals(value)).isMissingNode();
  }

  JsonNode ignoreAbove() {
    return takeIf("ignore_above", limit -> limit.canConvertToInt() && limit.asInt() > 0);
  }

  /** What no annotation has taken, to be passed through. */
  ObjectNode rest() {
    return rest;
  }
}
