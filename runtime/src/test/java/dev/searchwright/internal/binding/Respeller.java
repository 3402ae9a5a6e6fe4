package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.*;

/** Spells a {@link Trace}'s JSON at random in another way that the engines index alike. */
record Respeller(Random random) {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private record Leaf(List<String> path, JsonNode value) {}

  ObjectNode object(JsonNode object) {
    List<Leaf> leaves = new ArrayList<>();
    collect(List.of(), object, leaves);
    Collections.shuffle(leaves, random);
    ObjectNode respelt = NODES.objectNode();
    leaves.forEach(leaf -> put(respelt, leaf.path, leaf.value));
    return wrapObjects(respelt);
  }

  private void collect(List<String> start, JsonNode object, List<Leaf> leaves) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      List<String> path = new ArrayList<>(start);
      path.addAll(List.of(member.getKey().split("\\.", -1)));
      if (member.getValue().isObject() && !member.getKey().equals("point")) {
        collect(path, member.getValue(), leaves);
      } else {
        // As raw text, a value is out of reach of what is done to the objects around it.
        leaves.add(
            new Leaf(
                path,
                NODES.rawValueNode(
                    new RawValue(value(member.getKey(), member.getValue()).toString()))));
      }
    }
  }

  /** Joins the steps of a path with a dot, or nests them. */
  private void put(ObjectNode object, List<String> path, JsonNode value) {
    int joined = 1 + random.nextInt(path.size());
    String name = String.join(".", path.subList(0, joined));
    if (joined == path.size()) {
      object.set(name, value);
    } else {
      put(
          object.get(name) instanceof ObjectNode inner ? inner : object.putObject(name),
          path.subList(joined, path.size()),
          value);
    }
  }

  private ObjectNode wrapObjects(ObjectNode object) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (member.getValue() instanceof ObjectNode inner) {
        member.setValue(wrapped(wrapObjects(inner)));
      }
    }
    return object;
  }

  private JsonNode value(String name, JsonNode value) {
    if (value.isNull()) {
      return value;
    }
    if (!value.isArray()) {
      return wrapped(single(name, value));
    }
    ArrayNode list = NODES.arrayNode();
    value.forEach(
        element -> list.add(wrapped(element.isObject() ? object(element) : single(name, element))));
    return list.size() == 1 && random.nextBoolean() ? list.get(0) : list;
  }

  private JsonNode wrapped(JsonNode value) {
    return random.nextInt(4) == 0 ? wrapped(NODES.arrayNode().add(value)) : value;
  }

  private JsonNode single(String name, JsonNode value) {
    if (random.nextBoolean()) {
      return value;
    }
    if (name.equals("point")) {
      return oneOf(
          NODES.textNode(value.get("lat") + "," + value.get("lon")),
          NODES.arrayNode().add(value.get("lon")).add(value.get("lat")));
    }
    if (name.equals("at")) {
      Instant at = Instant.parse(value.asText());
      return oneOf(
          NODES.numberNode(at.toEpochMilli()),
          NODES.textNode(at.atOffset(ZoneOffset.ofHours(2)).toString()));
    }
    if (value.isIntegralNumber()) {
      return oneOf(
          NODES.textNode(value + ".0"),
          NODES.numberNode(value.doubleValue()),
          NODES.textNode(value.asText()));
    }
    if (value.isTextual()) {
      return value.asText().matches("[1-9]\\d*") ? NODES.numberNode(value.asLong()) : value;
    }
    return NODES.textNode(
        value.isBoolean() && !value.asBoolean() && random.nextBoolean() ? "" : value.asText());
  }

  private JsonNode oneOf(JsonNode... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
