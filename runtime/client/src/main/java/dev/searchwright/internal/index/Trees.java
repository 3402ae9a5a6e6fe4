package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** JSON as trees, for mappings and settings, which are edited rather than only read or written. */
public final class Trees {
  private Trees() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** The reader's current value. Fractions keep their digits. */
  public static JsonNode read(JsonIn in) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return switch (in.token()) {
      case START_OBJECT -> readObject(in);
      case START_ARRAY -> nodes.arrayNode().addAll(in.list(Trees::read));
      case VALUE_NULL -> nodes.nullNode();
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(in.booleanValue());
      case VALUE_NUMBER_INT -> nodes.numberNode(new java.math.BigInteger(in.text()));
      case VALUE_NUMBER_FLOAT ->
          com.fasterxml.jackson.databind.node.DecimalNode.valueOf(new BigDecimal(in.text()));
      default -> nodes.textNode(in.text());
    };
  }

  public static ObjectNode readObject(JsonIn in) {
    return object().setAll(JsonObjects.of(in, Trees::read));
  }

  /** The object that a fragment writes. */
  public static ObjectNode of(Fragment object, Dialect dialect) {
    return readObject(Json.read(Json.text(object, dialect)));
  }

  /** A copy of the node; an empty object if it is not an object. */
  public static ObjectNode copy(JsonNode node) {
    return node instanceof ObjectNode object ? object.deepCopy() : object();
  }

  public static List<String> names(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** The text of a scalar, and any other value's JSON. */
  public static String text(JsonNode node) {
    return node.isContainerNode() ? node.toString() : node.asText();
  }

  /** A member that a reply must have. */
  public static JsonNode required(JsonNode node, String pointer) {
    JsonNode value = node.at(pointer);
    if (value.isMissingNode()) {
      throw new SearchException("The reply lacks " + pointer);
    }
    return value;
  }

  /**
   * Whether a live value says all that a declared one does. The engines add defaults to objects,
   * quote numbers and flags, and make lists of single values.
   */
  static boolean says(JsonNode live, JsonNode declared) {
    if (declared.isObject()) {
      return declared.properties().stream()
          .allMatch(member -> says(live.path(member.getKey()), member.getValue()));
    }
    if (declared.isArray() || live.isArray()) {
      List<JsonNode> mine = elements(declared);
      List<JsonNode> theirs = elements(live);
      return mine.size() == theirs.size()
          && IntStream.range(0, mine.size()).allMatch(i -> says(theirs.get(i), mine.get(i)));
    }
    if (declared.isNull()) {
      return live.isNull() || live.isMissingNode();
    }
    if (declared.isNumber() && live.isNumber()) {
      return declared.decimalValue().compareTo(live.decimalValue()) == 0;
    }
    return live.isValueNode() && live.asText().equals(declared.asText());
  }

  /** The elements of an array, or else the value alone, if there is one. */
  public static List<JsonNode> elements(JsonNode node) {
    List<JsonNode> elements = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(elements::add);
    } else if (!node.isMissingNode()) {
      elements.add(node);
    }
    return elements;
  }
}
