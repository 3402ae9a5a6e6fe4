package dev.searchwright.processor.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a mapping that generated code holds as JSON. */
final class MappingJson {
  private final DocumentModel document;

  MappingJson(DocumentModel document) {
    this.document = document;
  }

  /** A field's parameters, with those that name other fields. */
  List<Shape.Parameter> parameters(Shape shape) {
    List<Shape.Parameter> all = new ArrayList<>(shape.parameters());
    if (!shape.references().isEmpty()) {
      all.add(
          json(
              "copy_to",
              array(shape.references().stream().map(reference -> quote(path(reference))))));
    }
    if (!shape.contexts().isEmpty()) {
      all.add(json("contexts", array(shape.contexts().stream().map(this::context))));
    }
    return all;
  }

  String path(Shape.Reference reference) {
    return document.find(reference.javaPath()).orElseThrow().jsonPath();
  }

  /** The root's members but {@code dynamic} and {@code properties}; empty if it has none. */
  Optional<String> root(List<FieldPath> paths) {
    List<String> untyped =
        paths.stream()
            .filter(path -> path.field().kind() == Kind.DYNAMIC)
            .map(FieldPath::jsonPath)
            .toList();
    // A star also matches dots, so the longer pattern must have the first say.
    List<String> templates =
        Stream.concat(
                paths.stream()
                    .filter(path -> path.liesInMap() && !document.isEntity())
                    .sorted(Comparator.comparingInt(path -> -steps(path.jsonPath())))
                    .flatMap(path -> templates(path, untyped)),
                document.templates().stream())
            .toList();
    List<Shape.Parameter> members = new ArrayList<>(document.parameters());
    if (!templates.isEmpty()) {
      members.add(json("dynamic_templates", array(templates.stream())));
    }
    return members.isEmpty() ? Optional.empty() : Optional.of(object(members));
  }

  /**
   * Those that map a value of a typed map as its class declares, whatever the first one looks like.
   */
  private Stream<String> templates(FieldPath path, List<String> untyped) {
    Shape shape = path.field().shape();
    boolean isUnindexedOther = path.isMapValue() && shape.parameter("enabled").isPresent();
    if (path.isSubField()
        || shape.kind() == Kind.DYNAMIC
        || !shape.kind().hasPath()
        || isUnindexedOther) {
      return Stream.of();
    }
    String pattern = path.jsonPath();
    List<Shape.Parameter> match = match(pattern, untyped);
    if (shape.kind().isObject()) {
      return Stream.of(template(pattern, match, true, mapping(shape)));
    }
    String values = template(pattern, match, false, mapping(shape));
    // The engine makes an object of each part of a dotted key.
    return path.isMapValue() && !shape.mappingType().matches("geo_.*|.*_range")
        ? Stream.of(template(pattern, match, true, "{\"type\":\"object\"}"), values)
        : Stream.of(values);
  }

  /** Matches a pattern's paths, but for the members of the untyped maps that lie below it. */
  private static List<Shape.Parameter> match(String pattern, List<String> untyped) {
    String start = pattern.substring(0, pattern.indexOf('*'));
    String below =
        untyped.stream()
            .filter(other -> other.startsWith(start) && steps(other) > steps(pattern))
            .map(MappingJson::regex)
            .collect(Collectors.joining("|"));
    return below.isEmpty()
        ? List.of(text("path_match", pattern))
        : List.of(
            text("match_pattern", "regex"),
            text("path_match", regex(pattern)),
            text("path_unmatch", below));
  }

  private static int steps(String path) {
    return path.split("\\.", -1).length;
  }

  private static String regex(String pattern) {
    return pattern.replaceAll("[\\p{Punct}&&[^*_]]", "\\\\$0").replace("*", ".*");
  }

  private static String template(
      String pattern, List<Shape.Parameter> match, boolean forObjects, String mapping) {
    List<Shape.Parameter> members = new ArrayList<>(match);
    if (forObjects) {
      members.add(text("match_mapping_type", "object"));
    }
    members.add(json("mapping", mapping));
    return object(List.of(json(forObjects ? pattern + " objects" : pattern, object(members))));
  }

  private String mapping(Shape shape) {
    List<Shape.Parameter> members = parameters(shape);
    if (shape.parameter("type").isEmpty()) {
      members.add(0, text("type", shape.mappingType()));
    }
    if (!shape.kind().isObject() && !shape.children().isEmpty()) {
      members.add(
          json(
              "fields",
              object(
                  shape.children().stream()
                      .map(sub -> json(sub.jsonName(), mapping(sub.shape())))
                      .toList())));
    }
    return object(members);
  }

  private String context(Shape.Context context) {
    List<Shape.Parameter> members =
        new ArrayList<>(
            List.of(
                text("name", context.name()),
                text("type", context.precision() > 0 ? "geo" : "category")));
    if (context.precision() > 0) {
      members.add(json("precision", Integer.toString(context.precision())));
    }
    Shape.Reference from = context.from();
    if (from != null) {
      members.add(text("path", path(from)));
    }
    return object(members);
  }

  private static Shape.Parameter text(String name, String text) {
    return new Shape.Parameter(name, text, false);
  }

  private static Shape.Parameter json(String name, String json) {
    return new Shape.Parameter(name, json, true);
  }

  private static String object(List<Shape.Parameter> members) {
    return members.stream()
        .map(
            member ->
                quote(member.name())
                    + ":"
                    + (member.isJson() ? member.text() : quote(member.text())))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static String array(Stream<String> elements) {
    return elements.collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
