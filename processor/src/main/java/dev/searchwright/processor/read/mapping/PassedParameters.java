package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The mapping parameters that an annotation passes through, as its member {@code parameters}. */
final class PassedParameters {
  private static final String MEMBER = "parameters";

  /** Those that the descriptors are made from, with what sets each. */
  private static final Map<String, String> DECLARED =
      Map.of(
          "fields",
          "@SubField",
          "properties",
          "the properties of a class",
          "enabled",
          "@Mapping(enabled)",
          "format",
          "@DateTime(format)",
          "contexts",
          "@Completion");

  private final Reading reading;
  private final Annotated annotation;
  private final List<Shape.Parameter> parameters;

  PassedParameters(Reading reading, Annotated annotation) {
    this.reading = reading;
    this.annotation = annotation;
    this.parameters = AnnotatedJson.members(reading, annotation, MEMBER);
  }

  List<Shape.Parameter> all() {
    return parameters;
  }

  Optional<String> get(String name) {
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(name))
        .map(Shape.Parameter::text)
        .findFirst();
  }

  /** The {@code dynamic} that the annotation gives, by its own member or among these. */
  Optional<String> dynamic() {
    return annotation.has("dynamic")
        ? annotation.texts("dynamic").stream()
            .findFirst()
            .map(value -> value.toLowerCase(Locale.ROOT))
        : get("dynamic");
  }

  /** Whether they are a whole mapping. */
  boolean hasType() {
    return get("type").isPresent();
  }

  /** The whole mapping as it is given, for a value that is only stored. */
  Shape verbatim(Value value) {
    Shape shape = Shape.of(Kind.STORED, "other", value);
    check(get("type").orElse("").matches("\\w+"), "has a type that is not a name");
    for (Shape.Parameter parameter : parameters) {
      checkNumber(parameter);
      shape = shape.with(parameter);
    }
    return shape;
  }

  /** Adds them to a mapping. */
  Shape addTo(Shape declared) {
    Shape shape = declared;
    for (Shape.Parameter parameter : parameters) {
      String name = parameter.name();
      boolean isSet =
          shape.parameter(name).isPresent()
              || (name.equals("copy_to") && !shape.references().isEmpty());
      boolean isSubFieldFormat =
          name.equals("format") && annotation.simpleName().equals("SubField");
      checkNumber(parameter);
      if (check(
              isSubFieldFormat || !DECLARED.containsKey(name),
              "has \""
                  + name
                  + "\". Declare that with "
                  + DECLARED.get(name)
                  + ", or give the whole mapping with its \"type\"")
          && checkUnset(name, isSet)) {
        shape = shape.with(parameter);
      }
    }
    return shape;
  }

  boolean checkUnset(String name, boolean isSet) {
    return check(!isSet, "has \"" + name + "\", which is set by an annotation too. Keep one");
  }

  boolean check(boolean holds, String complaint) {
    return reading.check(holds, annotation, MEMBER, complaint);
  }

  /** The runtime works with these two. */
  private void checkNumber(Shape.Parameter parameter) {
    String text = parameter.text();
    if (parameter.name().equals("ignore_above")) {
      check(
          text.matches("\\d{1,10}") && Long.parseLong(text) <= Integer.MAX_VALUE,
          "has an ignore_above that is not a number of characters");
    } else if (parameter.name().equals("scaling_factor")) {
      check(
          text.matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?") && Double.parseDouble(text) > 0,
          "has a scaling_factor that is not a number above 0");
    }
  }
}
