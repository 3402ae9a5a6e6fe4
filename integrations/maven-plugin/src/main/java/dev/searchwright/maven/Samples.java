package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What stored documents show that their mapping does not say. */
final class Samples {
  /** The types of which one value is itself an array of numbers. */
  private static final Pattern ARRAY_VALUED = Pattern.compile(".*point|dense_vector|knn_vector");

  private final MappedField document;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> lists = new HashSet<>();
  private final Set<String> nulls = new HashSet<>();
  private final Map<String, Set<JsonNode>> values = new HashMap<>();
  private final Map<String, SortedSet<String>> unmapped = new HashMap<>();
  private final SortedSet<String> ids = new TreeSet<>();
  private int count;
  private boolean routed;

  Samples(MappedField document) {
    this.document = document;
    document
        .children()
        .forEach(
            (name, field) -> {
              if (field
                  .type()
                  .matches(
                      "keyword|wildcard|text|match_only_text|version|short|integer|(unsigned_)?long")) {
                ids.add(name);
              }
            });
  }

  void add(JsonNode hit) {
    JsonNode source = hit.path("_source");
    if (source.isObject()) {
      count++;
      routed |= hit.has("_routing");
      ids.removeIf(name -> !source.path(name).asText().equals(hit.path("_id").asText()));
      visit(document, source);
    }
  }

  private void visit(MappedField field, JsonNode value) {
    if (value.isNull()) {
      nulls.add(field.path());
      return;
    }
    seen.add(field.path());
    if (value.isArray()
        && !(ARRAY_VALUED.matcher(field.type()).matches() && value.path(0).isNumber())) {
      lists.add(field.path());
      value.forEach(element -> visit(field, element));
    } else if (field.isObject() && !field.isOff("enabled")) {
      value.properties().forEach(member -> member(field, member.getKey(), member.getValue()));
    } else if (!field.type().contains("text")
        && !(value.isTextual() && field.type().equals("keyword"))) {
      values.computeIfAbsent(field.path(), unused -> new HashSet<>()).add(value);
    }
  }

  /** The engines take {"a.b": 1} and {"a": {"b": 1}} for the same field, however it is mapped. */
  private void member(MappedField object, String name, JsonNode value) {
    MappedField child = object.children().get(name);
    int dot = name.indexOf('.');
    MappedField outer = dot < 0 ? null : object.children().get(name.substring(0, dot));
    if (child != null) {
      visit(child, value);
    } else if (outer != null) {
      visit(outer, Trees.object().set(name.substring(dot + 1), value));
    } else if (value.isObject() && !object.children().subMap(name + ".", name + "/").isEmpty()) {
      value
          .properties()
          .forEach(inner -> member(object, name + "." + inner.getKey(), inner.getValue()));
    } else {
      unmapped.computeIfAbsent(object.path(), unused -> new TreeSet<>()).add(name);
    }
  }

  int count() {
    return count;
  }

  boolean isRouted() {
    return routed;
  }

  boolean hasValue(String path) {
    return seen.contains(path);
  }

  boolean isList(String path) {
    return lists.contains(path);
  }

  boolean hasNull(String path) {
    return nulls.contains(path);
  }

  /** The distinct values of a field; of text and keywords, only what is not a string. */
  Set<JsonNode> values(String path) {
    return values.getOrDefault(path, Set.of());
  }

  /** The members of an object that are stored but not mapped. */
  SortedSet<String> unmapped(String path) {
    return unmapped.getOrDefault(path, Collections.emptySortedSet());
  }

  /** The field that equals {@code _id} in each document. One document alone may be chance. */
  Optional<String> id() {
    Predicate<String> isNamedSo =
        name -> name.matches("(?i:(.*[^a-z])?(id|uuid|guid|key|sku))|.*(Id|ID|Key)");
    return ids.stream()
        .filter(name -> count > (isNamedSo.test(name) ? 0 : 1))
        .min(
            Comparator.comparing((String name) -> !name.equalsIgnoreCase("id"))
                .thenComparing(name -> !isNamedSo.test(name)));
  }
}
