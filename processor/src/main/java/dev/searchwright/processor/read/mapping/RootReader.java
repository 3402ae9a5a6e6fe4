package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;

/** Reads what {@code @Document} says about the root of the mapping. */
final class RootReader {
  private final Reading reading;
  private final Annotated document;
  private final PassedParameters passed;

  RootReader(Reading reading, Annotated document) {
    this.reading = reading;
    this.document = document;
    this.passed = new PassedParameters(reading, document);
  }

  /** The {@code dynamic} that the annotation spells out. */
  Optional<String> dynamic() {
    return passed.dynamic();
  }

  List<Shape.Parameter> parameters() {
    passed.check(
        passed.get("properties").isEmpty(),
        "has \"properties\", which come from the class. Remove them");
    passed.check(
        passed.get("dynamic_templates").isEmpty(),
        "has \"dynamic_templates\". Move them to dynamicTemplates");
    passed.checkUnset("dynamic", document.has("dynamic") && passed.get("dynamic").isPresent());
    return passed.all().stream().filter(parameter -> !parameter.name().equals("dynamic")).toList();
  }

  /** The JSON of each dynamic template. */
  List<String> templates() {
    List<Shape.Parameter> templates = AnnotatedJson.elements(reading, document, "dynamicTemplates");
    for (Shape.Parameter template : templates) {
      List<Shape.Parameter> named = AnnotatedJson.members(template);
      reading.check(
          named.size() == 1
              && AnnotatedJson.members(named.get(0)).stream()
                  .anyMatch(
                      member ->
                          member.name().matches("mapping|runtime")
                              && member.isJson()
                              && member.text().startsWith("{")),
          document,
          "dynamicTemplates",
          "has "
              + template.text()
              + ", which is not a template. Write each as {'name': {'match': ..., 'mapping': {...}}}");
    }
    return templates.stream().map(Shape.Parameter::text).toList();
  }
}
