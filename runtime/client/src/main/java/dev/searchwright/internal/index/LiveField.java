package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field of a mapping, which can be edited. */
record LiveField(ObjectNode node) {
  private static final List<String> HOLDERS = List.of("properties", "fields");

  String parameter(String name, String otherwise) {
    return node.has(name) ? Trees.text(node.path(name)) : otherwise;
  }

  String type() {
    return parameter("type", "object");
  }

  boolean isObject() {
    return type().equals("object") || type().equals("nested") || type().equals("passthrough");
  }

  /** The names of its parameters, other than the type. */
  List<String> parameters() {
    return Trees.names(node).stream()
        .filter(name -> !name.equals("type") && !HOLDERS.contains(name))
        .toList();
  }

  Map<String, LiveField> children() {
    Map<String, LiveField> children = new LinkedHashMap<>();
    node.path(holder())
        .properties()
        .forEach(
            child -> children.put(child.getKey(), new LiveField((ObjectNode) child.getValue())));
    return children;
  }

  /** The child of a name, in which each dot is a step through an object. */
  @Nullable LiveField child(String name) {
    LiveField whole = direct(name);
    LiveField step = step(name);
    return whole != null || step == null || !step.isPassage() ? whole : step.child(rest(name));
  }

  /** The field at a path from here, through objects, nested paths and sub-fields. */
  @Nullable LiveField at(String path) {
    LiveField whole = direct(path);
    LiveField step = step(path);
    return whole != null || step == null ? whole : step.at(rest(path));
  }

  /** Whether a step of a dotted name is taken by something other than an object. */
  boolean obstructs(String name) {
    LiveField step = step(name);
    return step != null && (!step.isPassage() || step.obstructs(rest(name)));
  }

  /** The {@code dynamic} that holds for a child of this name, given the one that holds here. */
  String dynamicFor(String name, String here) {
    LiveField step = step(name);
    return step == null ? here : step.dynamicFor(rest(name), step.parameter("dynamic", here));
  }

  /** Adds or replaces a child, and with it whatever obstructs its name. */
  void put(String name, ObjectNode mapping) {
    LiveField step = direct(name) == null ? step(name) : null;
    if (step == null) {
      node.withObjectProperty(holder()).set(name, mapping);
      return;
    }
    if (!step.isPassage()) {
      step.node.removeAll();
    }
    step.put(rest(name), mapping);
  }

  /** What to send so that another version of this field becomes this one. */
  ObjectNode changesFrom(LiveField before) {
    // The engine takes a field as a whole, so what it has must be said again.
    if (!isObject()) {
      return node;
    }
    ObjectNode changes = Trees.object();
    Trees.names(node).stream()
        .filter(name -> !name.equals("properties"))
        .forEach(name -> changes.set(name, node.get(name)));
    children()
        .forEach(
            (name, child) -> {
              LiveField old = before.direct(name);
              if (!child.equals(old)) {
                changes
                    .withObjectProperty("properties")
                    .set(name, old == null ? child.node : child.changesFrom(old));
              }
            });
    return changes;
  }

  private boolean isPassage() {
    return isObject() && !type().equals("nested") && !parameter("enabled", "").equals("false");
  }

  private String holder() {
    return isObject() ? "properties" : "fields";
  }

  private @Nullable LiveField direct(String name) {
    return node.path(holder()).get(name) instanceof ObjectNode child ? new LiveField(child) : null;
  }

  private @Nullable LiveField step(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? null : direct(name.substring(0, dot));
  }

  private static String rest(String name) {
    return name.substring(name.indexOf('.') + 1);
  }
}
