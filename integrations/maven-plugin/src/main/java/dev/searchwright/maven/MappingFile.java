package dev.searchwright.maven;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the mappings in a file, whichever request or reply it was saved from. */
final class MappingFile {
  /** The request line that a console puts before the body, or a curl reply's headers. */
  private static final Pattern PREAMBLE =
      Pattern.compile(
          "\\A(?:\\s*(?://|#).*)*+\\s*(?:(?:PUT|POST|GET) +/?([^\\s/?{]*)[^\\s{]*|HTTP/\\d[^{]*)");

  private static final Set<String> MAPPING_MEMBERS =
      Set.of(
          "properties",
          "dynamic",
          "dynamic_templates",
          "runtime",
          "_source",
          "_routing",
          "date_detection",
          "enabled");

  private final Path file;
  private final Notes notes;
  private final List<Definition> definitions = new ArrayList<>();
  private final SortedSet<String> indexNames = new TreeSet<>();

  MappingFile(Path file, Notes notes) {
    this.file = file;
    this.notes = notes;
    readAny(String.valueOf(file.getFileName()), parse(TextFile.read(file)));
    if (definitions.isEmpty()) {
      throw new IllegalArgumentException(
          file
              + " holds no mapping. Give a mapping with \"properties\", a create-index body, a template, or the reply to GET /index/_mapping");
    }
  }

  List<Definition> definitions() {
    return List.copyOf(definitions);
  }

  /** The indexes or patterns that the file names, joined by commas. */
  String indexName() {
    return String.join(",", indexNames);
  }

  private JsonNode parse(String text) {
    String json = text.replaceAll("(?m)^```\\w*$", "");
    Matcher preamble = PREAMBLE.matcher(json);
    if (preamble.lookingAt()) {
      if (preamble.group(1) != null && preamble.group(1).matches("[^_].*")) {
        indexNames.add(preamble.group(1));
      }
      json = preamble.group().replaceAll("[^\r\n]", " ") + json.substring(preamble.end());
    }
    try (JsonParser parser = Trees.JSON.createParser(json)) {
      JsonNode root = Trees.JSON.readTree(parser);
      JsonLocation end = parser.currentLocation();
      if (hasMore(parser)) {
        throw new IllegalArgumentException(
            file
                + " goes on after its JSON value, which ends in line "
                + end.getLineNr()
                + ". Check its braces, and keep only the value with the mapping");
      }
      return root == null ? MissingNode.getInstance() : root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new IllegalArgumentException(
          file
              + " is not JSON"
              + (at == null ? "" : " in line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": "
              + e.getOriginalMessage().replaceFirst(": enable `.*", ""),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasMore(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException e) {
      return true;
    }
  }

  private void readAny(String name, JsonNode node) {
    if (node.has("error") && node.path("status").isNumber()) {
      throw new IllegalArgumentException(
          file
              + " holds an engine's error, not a mapping: "
              + node.path("error").path("reason").asText(node.path("error").asText()));
    }
    for (String kind : List.of("index_template", "component_template")) {
      if (node.path(kind + "s").isArray() || node.path(kind).isObject()) {
        Trees.elements(node.has(kind) ? node : node.path(kind + "s"))
            .forEach(entry -> readBody(entry.path("name").asText(name), entry.path(kind)));
        return;
      }
    }
    if (isByName(node)) {
      Trees.members(node)
          .forEach(
              (index, body) -> {
                if (!body.has("index_patterns")) {
                  indexNames.add(body.path("data_stream").asText(index));
                }
                readBody(index, body);
              });
    } else if (node.has("mappings")
        || node.has("index_patterns")
        || node.path("template").has("mappings")) {
      readBody(name, node);
    } else if (isMapping(node) || hasTypes(node)) {
      add(name, node, MissingNode.getInstance());
    } else if (!node.isEmpty()
        && node.isObject()
        && Trees.members(node).values().stream()
            .allMatch(field -> field.path("type").isTextual() || field.has("properties"))) {
      add(name, Trees.object().set("properties", node), MissingNode.getInstance());
    }
  }

  /** Whether it is a reply with a member for each index, of which one may be named "properties". */
  private static boolean isByName(JsonNode node) {
    return node.isObject()
        && !node.isEmpty()
        && !(node.size() == 1 && node.has("template"))
        && Trees.members(node).values().stream()
            .allMatch(
                body ->
                    body.path("mappings").isObject()
                        && !body.path("mappings").path("type").isTextual()
                        && Trees.members(body).keySet().stream()
                            .allMatch(
                                key ->
                                    key.matches(
                                        "mappings|settings|aliases|data_stream|index_patterns|order|version")));
  }

  private void readBody(String name, JsonNode body) {
    JsonNode template = body.path("template").isObject() ? body.path("template") : body;
    indexNames.addAll(Trees.texts(body.path("index_patterns")));
    JsonNode mapping = template.path("mappings");
    List<String> components = Trees.texts(body.path("composed_of"));
    if (!components.isEmpty()) {
      String problem =
          name
              + " is composed of "
              + String.join(", ", components)
              + ", whose fields are not in the file. For all of them, save the reply to POST /_index_template/_simulate/NAME";
      if (mapping.isEmpty()) {
        throw new IllegalArgumentException(problem);
      }
      notes.warn(problem);
    }
    if (body.path("data_stream").isObject() && mapping instanceof ObjectNode object) {
      // The engine adds this field to each index of a data stream.
      String time =
          body.path("data_stream").path("timestamp_field").path("name").asText("@timestamp");
      object.withObjectProperty("properties").putIfAbsent(time, Trees.object().put("type", "date"));
    }
    if (mapping.isObject()) {
      add(name, mapping, template.path("settings"));
    }
  }

  private void add(String name, JsonNode mapping, JsonNode settings) {
    if (hasTypes(mapping)) {
      Trees.members(mapping)
          .forEach(
              (type, typed) ->
                  definitions.add(
                      Definition.of(
                          mapping.size() == 1 ? name : name + "/" + type, typed, settings)));
    } else {
      definitions.add(Definition.of(name, mapping, settings));
    }
  }

  private static boolean isMapping(JsonNode node) {
    return MAPPING_MEMBERS.stream().anyMatch(node::has);
  }

  /** Before Elasticsearch 7, a mapping lay under the name of its type, such as {@code _doc}. */
  private static boolean hasTypes(JsonNode node) {
    return node.isObject()
        && !node.isEmpty()
        && !isMapping(node)
        && Trees.members(node).values().stream()
            .allMatch(typed -> isMapping(typed) && !typed.has("type"));
  }
}
