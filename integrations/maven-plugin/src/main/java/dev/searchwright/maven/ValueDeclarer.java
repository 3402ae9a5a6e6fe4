package dev.searchwright.maven;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.SubFieldType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Declares a field that is not an object: its type, its sub-fields and its parameters. */
final class ValueDeclarer {
  /** The types on which {@link Mapping} has members for the parameters. */
  private static final String EXACT =
      "keyword|boolean|byte|short|integer|(unsigned_)?long|(half_|scaled_)?float|double|date(_nanos)?|ip";

  private static final String TEXTS = "text|match_only_text|search_as_you_type";

  private final Outline outline;
  private final ValueTypes types;
  private final Notes notes;

  ValueDeclarer(Outline outline, Samples samples, Notes notes) {
    this.outline = outline;
    this.types = new ValueTypes(outline, samples, notes);
    this.notes = notes;
  }

  /** Adds the annotations and returns the type of one value; empty if none can describe it. */
  Optional<JavaType> declare(MappedField field, List<Annotation> annotations) {
    Parameters parameters = new Parameters(field);
    return types
        .of(field, parameters)
        .map(
            choice -> {
              if (choice.annotation() != null) {
                annotations.add(choice.annotation());
              }
              field
                  .children()
                  .forEach(
                      (name, sub) -> {
                        Optional<String> problem = Outline.nameProblem(sub, name, field);
                        problem.ifPresent(
                            reason -> notes.warn(sub.path(), "it is left out, as " + reason));
                        if (problem.isEmpty()
                            && !(name.equals("keyword") && ValueTypes.hasPlainKeyword(field))) {
                          annotations.add(subField(name, sub));
                        }
                      });

              Annotation mapping = mapping(field, parameters);
              if (!mapping.members().isEmpty()) {
                annotations.add(mapping);
              }
              return choice.type();
            });
  }

  private Annotation subField(String name, MappedField field) {
    Annotation sub = Annotation.of(SubField.class).text("name", name);
    Optional<String> problem = outline.problem(field);
    if (problem.isPresent()) {
      notes.warn(field.path(), "it is mapped but cannot be searched, as " + problem.get());
      return sub.json("parameters", field.json());
    }
    String type = field.type();
    Parameters parameters = new Parameters(field);
    if (type.equals("completion")) {
      Completions.dropDefaults(parameters);
    }
    String analyzer =
        type.matches("text|search_as_you_type|completion|token_count")
            ? parameters.text("analyzer")
            : "";
    if (!type.equals(analyzer.isEmpty() ? "keyword" : "text")) {
      sub = sub.with("type", SubFieldType.valueOf(type.toUpperCase(Locale.ROOT)));
    }
    return sub.text("analyzer", analyzer)
        .text("searchAnalyzer", type.equals("text") ? parameters.text("search_analyzer") : "")
        .text("normalizer", type.equals("keyword") ? parameters.text("normalizer") : "")
        .number(
            "ignoreAbove",
            type.matches("keyword|wildcard") ? parameters.ignoreAbove() : MissingNode.getInstance())
        .json("parameters", parameters.rest());
  }

  private Annotation mapping(MappedField field, Parameters parameters) {
    Annotation mapping = Annotation.of(Mapping.class);
    String type = field.type();
    if (type.matches(EXACT + "|geo_point|text") && parameters.is("index", "false")) {
      mapping = mapping.with("index", false);
    }
    if (type.matches(EXACT + "|geo_point") && parameters.is("doc_values", "false")) {
      mapping = mapping.with("docValues", false);
    }
    List<String> targets = Trees.texts(field.parameters().path("copy_to"));
    List<Annotation.Quoted> copies =
        targets.stream()
            .flatMap(target -> outline.searchable(target).stream())
            .filter(target -> takesCopies(field, target))
            .map(target -> new Annotation.Quoted(target.javaPath()))
            .toList();
    if (copies.size() == targets.size()) {
      parameters.take("copy_to");
      mapping = mapping.array("copyTo", copies);
    }
    String form =
        type.matches("keyword|ip|date.*")
            ? "(?s).+"
            : type.equals("boolean")
                ? "true|false"
                : type.matches(".*float|double") ? "-?(0|[1-9]\\d*)(\\.\\d+)?" : "-?(0|[1-9]\\d*)";
    mapping =
        mapping.text(
            "nullValue",
            parameters
                .takeIf("null_value", value -> type.matches(EXACT) && value.asText().matches(form))
                .asText());
    if (!type.equals("keyword")
        && type.matches(EXACT + "|geo_point|geo_shape")
        && parameters.is("ignore_malformed", "true")) {
      mapping = mapping.with("ignoreMalformed", true);
    }
    return mapping.json("parameters", parameters.rest());
  }

  /** Whether the processor can vouch for this copy. Any other is passed through. */
  private boolean takesCopies(MappedField source, Outline.Place target) {
    return source.type().matches(EXACT + "|" + TEXTS)
        && !source.isOff("index")
        && target.field().type().matches("keyword|" + TEXTS)
        && !target.isSubField()
        && !target.field().equals(source)
        && (target.scope().isEmpty() || source.path().startsWith(target.scope() + "."));
  }
}
