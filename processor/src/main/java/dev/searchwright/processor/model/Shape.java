package dev.searchwright.processor.model;

import dev.searchwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field's mapping and values, whatever it is called.
 *
 * @param mappingType as Elasticsearch spells it
 * @param children an object's properties, a map's value, or any other field's sub-fields
 * @param references the properties that the mapping names
 */
public record Shape(
    Kind kind,
    String mappingType,
    Value value,
    List<Parameter> parameters,
    List<Field> children,
    List<Reference> references,
    List<Context> contexts) {

  /** A mapping parameter, whose text is a string's content or else JSON. */
  public record Parameter(String name, String text, boolean isJson) {}

  /** A Java path from the document, as an annotation gives it. */
  public record Reference(String javaPath, Site site) {}

  /**
   * A completion context.
   *
   * @param precision 0 for a category
   * @param from the property that holds it
   */
  public record Context(String name, int precision, @Nullable Reference from) {}

  public static Shape of(Kind kind, String mappingType, Value value) {
    return new Shape(kind, mappingType, value, List.of(), List.of(), List.of(), List.of());
  }

  /** Sets a parameter to a string, unless that is empty. */
  public Shape with(String name, String text) {
    return text.isEmpty() ? this : with(new Parameter(name, text, false));
  }

  public Shape withJson(String name, String json) {
    return with(new Parameter(name, json, true));
  }

  public Shape with(Parameter parameter) {
    List<Parameter> more = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
    return new Shape(kind, mappingType, value, more, children, references, contexts);
  }

  public Shape withKind(Kind changed) {
    return new Shape(changed, mappingType, value, parameters, children, references, contexts);
  }

  public Shape withValue(Value changed) {
    return new Shape(kind, mappingType, changed, parameters, children, references, contexts);
  }

  public Shape withChildren(List<Field> changed) {
    return new Shape(
        kind, mappingType, value, parameters, List.copyOf(changed), references, contexts);
  }

  /** Sets the targets of {@code copy_to}. */
  public Shape withReferences(List<Reference> changed) {
    return new Shape(
        kind, mappingType, value, parameters, children, List.copyOf(changed), contexts);
  }

  public Shape withContexts(List<Context> changed) {
    return new Shape(
        kind, mappingType, value, parameters, children, references, List.copyOf(changed));
  }

  public Optional<String> parameter(String name) {
    return parameters.stream()
        .filter(parameter -> parameter.name.equals(name))
        .map(Parameter::text)
        .findFirst();
  }

  /** Whether the mapping keeps what sorts and aggregations need. */
  public boolean hasDocValues() {
    return !isOff("doc_values");
  }

  /** Whether a parameter is set to false. */
  public boolean isOff(String name) {
    return parameter(name).filter("false"::equals).isPresent();
  }
}
