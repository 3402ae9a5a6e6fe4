package dev.searchwright.maven;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads JSON as the engines do, and puts it in an order that does not depend on its source. */
final class Trees {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Trees() {}

  static ObjectNode object() {
    return JSON.createObjectNode();
  }

  /** An object's members by name; none for any other value. */
  static SortedMap<String, JsonNode> members(JsonNode node) {
    SortedMap<String, JsonNode> members = new TreeMap<>();
    node.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
    return members;
  }

  /** An array's elements, or else the one value, or none for a missing one. */
  static List<JsonNode> elements(JsonNode node) {
    List<JsonNode> elements = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(elements::add);
    } else if (!node.isMissingNode() && !node.isNull()) {
      elements.add(node);
    }
    return elements;
  }

  static List<String> texts(JsonNode node) {
    return elements(node).stream().map(JsonNode::asText).toList();
  }

  /** A copy with the members of each object in the order of their names. */
  static JsonNode sorted(JsonNode node) {
    if (node.isArray()) {
      return JSON.createArrayNode().addAll(elements(node).stream().map(Trees::sorted).toList());
    }
    if (!node.isObject()) {
      return node;
    }
    ObjectNode copy = object();
    members(node).forEach((name, value) -> copy.set(name, sorted(value)));
    return copy;
  }

  /** JSON as a person lays it out: the type first, and on one line where that fits the width. */
  static String layOut(JsonNode node, int width) {
    return layOut(node, "", 0, width);
  }

  private static String layOut(JsonNode node, String indent, int used, int width) {
    String line = oneLine(node);
    if (node.isEmpty() || indent.length() + used + line.length() < width) {
      return line;
    }
    String inner = indent + "  ";
    return parts(node, (label, value) -> layOut(value, inner, label.length(), width))
        .collect(
            Collectors.joining(
                ",\n" + inner,
                line.charAt(0) + "\n" + inner,
                "\n" + indent + line.charAt(line.length() - 1)));
  }

  static String oneLine(JsonNode node) {
    return !node.isContainerNode()
        ? node.toString()
        : parts(node, (label, value) -> oneLine(value))
            .collect(
                Collectors.joining(", ", node.isArray() ? "[" : "{", node.isArray() ? "]" : "}"));
  }

  private static Stream<String> parts(
      JsonNode container, BiFunction<String, JsonNode, String> text) {
    if (container.isArray()) {
      return elements(container).stream().map(element -> text.apply("", element));
    }
    return members(container).entrySet().stream()
        .sorted(Comparator.comparing(member -> !member.getKey().equals("type")))
        .map(
            member -> {
              String label = TextNode.valueOf(member.getKey()) + ": ";
              return label + text.apply(label, member.getValue());
            });
  }
}
