package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.DynamicMapping.JsonType;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of a mapping's dynamic templates, as each member's JSON by its name. */
record DynamicTemplate(Map<String, String> members) {
  static List<DynamicTemplate> listOf(String json) {
    return Json.read(json).list(named -> JsonObjects.of(named, JsonObjects::of).values()).stream()
        .flatMap(Collection::stream)
        .map(DynamicTemplate::new)
        .toList();
  }

  boolean matches(String path, JsonType value) {
    String name = path.substring(path.lastIndexOf('.') + 1);
    boolean regex = texts("match_pattern").contains("regex");
    Predicate<String> fitsType = type -> type.equals("*") || type.equals(value.toString());
    return passes("match_mapping_type", "unmatch_mapping_type", fitsType)
        && passes("match", "unmatch", pattern -> fits(pattern, name, regex))
        && passes("path_match", "path_unmatch", pattern -> fits(pattern, path, regex));
  }

  /** The mapping that it gives, with its placeholders filled in. */
  Map<String, String> mapping(String path, String dynamicType) {
    String name = Json.text(Fragment.of(path.substring(path.lastIndexOf('.') + 1)), null);
    String json = members.getOrDefault("mapping", members.getOrDefault("runtime", "{}"));
    Map<String, String> mapping =
        JsonObjects.of(
            json.replace("{dynamic_type}", dynamicType)
                .replace("{dynamicType}", dynamicType)
                .replace("{name}", name.substring(1, name.length() - 1)));
    mapping.putIfAbsent("type", '"' + dynamicType + '"');
    return mapping;
  }

  boolean isRuntime() {
    return members.containsKey("runtime");
  }

  private boolean passes(String include, String exclude, Predicate<String> fits) {
    List<String> included = texts(include);
    return (included.isEmpty() || included.stream().anyMatch(fits))
        && texts(exclude).stream().noneMatch(fits);
  }

  private List<String> texts(String member) {
    JsonIn in = Json.read(members.getOrDefault(member, "[]"));
    return in.isArray() ? in.list(JsonIn::text) : List.of(in.text());
  }

  private static boolean fits(String pattern, String text, boolean regex) {
    return text.matches(
        regex
            ? pattern
            : Stream.of(pattern.split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
  }

  /** A root's parameters with the templates of several roots, each once and in their order. */
  static Options merged(Options parameters, List<Options> roots) {
    String member = "dynamic_templates";
    Set<String> templates = new LinkedHashSet<>();
    for (Options root : roots) {
      Fragment listed = root.get(member);
      templates.addAll(listed == null ? List.of() : Json.read(listed).list(JsonIn::rawValue));
    }
    return templates.isEmpty()
        ? parameters
        : parameters.with(member, Fragment.raw("[" + String.join(",", templates) + "]"));
  }
}
