package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one mapping of those of several indexes, with only what holds on all of them. */
final class Merge {
  /** Types that the same searches suit. The last one that an index has is declared. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("byte", "short", "integer", "long"),
          List.of("half_float", "float", "double"),
          List.of("constant_keyword", "keyword", "wildcard"),
          List.of("text", "match_only_text"));

  /** Where one index has one of these off, no search may rely on it. */
  private static final Set<String> CAPABILITIES = Set.of("index", "doc_values", "enabled");

  private final Notes notes;

  private Merge(Notes notes) {
    this.notes = notes;
  }

  /** Merges the same field of each index. The last index is taken for the newest. */
  static MappedField of(SortedMap<String, MappedField> byIndex, Notes notes) {
    return new Merge(notes).field(byIndex);
  }

  private MappedField field(SortedMap<String, MappedField> byIndex) {
    MappedField newest = Objects.requireNonNull(byIndex.get(byIndex.lastKey()));
    if (new HashSet<>(byIndex.values()).size() == 1) {
      return newest;
    }
    Set<String> types =
        byIndex.values().stream().map(MappedField::type).collect(Collectors.toSet());
    String type =
        types.size() == 1
            ? newest.type()
            : FAMILIES.stream()
                .filter(family -> family.containsAll(types))
                .flatMap(List::stream)
                .filter(types::contains)
                .reduce((first, next) -> next)
                .orElse(null);
    if (types.size() > 1) {
      notes.warn(
          newest.path(),
          "the indexes disagree on its type: "
              + versions(byIndex, MappedField::type)
              + ". "
              + (type == null
                  ? "No search would be right on all of them, so it is only stored"
                  : "It is declared as "
                      + type
                      + (type.matches(".*(keyword|wildcard|text)")
                          ? ""
                          : ", and verify reports the indexes whose type is narrower")));
    }
    if (type == null) {
      return new MappedField(
          newest.path(), MappedField.OBJECT, Trees.object().put("enabled", false), new TreeMap<>());
    }
    ObjectNode parameters = parameters(byIndex, type);
    boolean varies = type.equals("constant_keyword") && !parameters.has("value");
    return new MappedField(newest.path(), varies ? "keyword" : type, parameters, children(byIndex));
  }

  private ObjectNode parameters(SortedMap<String, MappedField> byIndex, String type) {
    List<MappedField> ofType =
        byIndex.values().stream().filter(field -> field.type().equals(type)).toList();
    MappedField newest = ofType.get(ofType.size() - 1);
    SortedSet<String> names = new TreeSet<>();
    byIndex.values().forEach(field -> names.addAll(Trees.members(field.parameters()).keySet()));
    ObjectNode merged = Trees.object();
    for (String name : names) {
      List<JsonNode> values =
          byIndex.values().stream().map(field -> field.parameters().path(name)).distinct().toList();
      JsonNode chosen =
          ofType.stream().anyMatch(field -> field.parameters().has(name))
              ? choose(name, values, newest.parameters().path(name))
              : MissingNode.getInstance();
      if (!chosen.isMissingNode()) {
        merged.set(name, chosen);
      }
      if (values.size() > 1 && !name.equals("_meta")) {
        notes.warn(
            newest.path(),
            "the indexes disagree on "
                + name
                + ": "
                + versions(byIndex, field -> brief(field.parameters().path(name)))
                + ". The class has "
                + brief(chosen));
      }
    }
    return merged;
  }

  private static JsonNode choose(String name, List<JsonNode> values, JsonNode newest) {
    if (CAPABILITIES.contains(name) && values.contains(BooleanNode.FALSE)) {
      return BooleanNode.FALSE;
    }
    return switch (name) {
      case "ignore_above" ->
          values.stream()
              .filter(JsonNode::isNumber)
              .min(Comparator.comparingLong(JsonNode::asLong))
              .orElse(newest);
      case "format" -> formats(newest, values);
      // A class that does not name these suits each index.
      case "fielddata", "analyzer", "search_analyzer", "copy_to", "value" ->
          values.size() > 1 ? MissingNode.getInstance() : newest;
      default -> newest;
    };
  }

  /** Dates are written as the newest index has them, and read as any does. */
  private static JsonNode formats(JsonNode newest, List<JsonNode> all) {
    return TextNode.valueOf(
        Stream.concat(Stream.of(newest), all.stream())
            .flatMap(format -> Arrays.stream(format.asText(DateTypes.STANDARD).split("\\|\\|", -1)))
            .distinct()
            .collect(Collectors.joining("||")));
  }

  private SortedMap<String, MappedField> children(SortedMap<String, MappedField> byIndex) {
    SortedMap<String, SortedMap<String, MappedField>> byName = new TreeMap<>();
    byIndex.forEach(
        (index, field) ->
            field
                .children()
                .forEach(
                    (name, child) ->
                        byName.computeIfAbsent(name, unused -> new TreeMap<>()).put(index, child)));
    SortedMap<String, MappedField> children = new TreeMap<>();
    byName.forEach(
        (name, versions) -> {
          MappedField child = field(versions);
          children.put(name, child);
          List<String> lacking =
              byIndex.keySet().stream().filter(index -> !versions.containsKey(index)).toList();
          if (!lacking.isEmpty()) {
            notes.warn(
                child.path(),
                "it is missing from "
                    + some(lacking)
                    + ", where a search on it finds nothing. updateMapping adds it");
          }
        });
    return children;
  }

  private static String versions(
      SortedMap<String, MappedField> byIndex, Function<MappedField, String> version) {
    Map<String, List<String>> indexes = new LinkedHashMap<>();
    byIndex.forEach(
        (index, field) ->
            indexes.computeIfAbsent(version.apply(field), unused -> new ArrayList<>()).add(index));
    return indexes.entrySet().stream()
        .map(entry -> entry.getKey() + " in " + some(entry.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static String some(List<String> names) {
    return names.size() <= 5
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 4)) + " and " + (names.size() - 4) + " more";
  }

  private static String brief(JsonNode value) {
    String text = value.isMissingNode() ? "none" : value.toString();
    return text.length() > 120 ? text.substring(0, 120) + "..." : text;
  }
}
