package dev.searchwright.maven;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Dynamic;
import dev.searchwright.annotation.FieldAlias;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Open;
import dev.searchwright.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Declares the components of the document and of each object in it. */
final class ObjectDeclarer {
  private final Outline outline;
  private final Inferences inferences;
  private final ValueDeclarer values;
  private final Notes notes;
  private final boolean autoMapped;

  ObjectDeclarer(
      Outline outline,
      Inferences inferences,
      ValueDeclarer values,
      boolean autoMapped,
      Notes notes) {
    this.outline = outline;
    this.inferences = inferences;
    this.values = values;
    this.autoMapped = autoMapped;
    this.notes = notes;
  }

  /**
   * The record for an object.
   *
   * @param dynamic what the engine does there with a member that is not mapped
   */
  JavaType.Declared record(MappedField object, String name, String dynamic) {
    List<Annotation> aliases = new ArrayList<>();
    List<JavaType.Component> components = new ArrayList<>();
    object
        .children()
        .forEach(
            (member, field) -> {
              Optional<String> problem = Outline.nameProblem(field, member, object);
              if (problem.isPresent()) {
                notes.warn(field.path(), "it is left out, as " + problem.get());
              } else if (field.type().equals("alias") && outline.problem(field).isEmpty()) {
                aliases.add(alias(member, field));
              } else {
                components.add(component(member, field, dynamic));
              }
            });
    if (inferences.holdsOthers(object, dynamic)) {
      components.add(
          new JavaType.Component(
              List.of(Annotation.of(JsonAnyGetter.class), Annotation.of(JsonAnySetter.class)),
              JavaType.anyMap(),
              outline.names(object).spare("others", "otherMembers"),
              ""));
    }
    return new JavaType.Declared(name, aliases, components);
  }

  private Annotation alias(String name, MappedField field) {
    String javaName = outline.place(field).javaName();
    return Annotation.of(FieldAlias.class)
        .text("name", name)
        .text(
            "path",
            outline.searchable(field.parameters().path("path").asText()).orElseThrow().javaPath())
        .text("javaName", javaName.equals(Names.identifier(name)) ? "" : javaName);
  }

  private JavaType.Component component(String name, MappedField field, String dynamic) {
    String javaName = outline.place(field).javaName();
    List<Annotation> annotations = new ArrayList<>();
    if (inferences.isId(field)) {
      annotations.add(Annotation.of(Id.class));
    }
    if (!javaName.equals(name)) {
      annotations.add(Annotation.of(JsonProperty.class).text("value", name));
    }
    if (field.isObject() && field.isOff("enabled")) {
      boolean isBare = field.json().size() == 2 && !field.isNested();
      annotations.add(
          isBare ? Annotation.of(Mapping.class).with("enabled", false) : verbatim(field));
      return new JavaType.Component(annotations, JavaType.of(Object.class), javaName, "");
    }
    Optional<String> problem = outline.problem(field);
    boolean isList = problem.isEmpty() && inferences.isList(field);
    Optional<JavaType> type =
        problem.isPresent()
            ? Optional.empty()
            : field.isObject()
                ? Optional.of(object(JavaNames.ofType(name, isList), field, dynamic, annotations))
                : values.declare(
                    field,
                    autoMapped && AutoMapping.implies(field) ? new ArrayList<>() : annotations);
    if (type.isEmpty()) {
      String reason = problem.orElse("no annotation can say its contexts");
      notes.warn(field.path(), "it is mapped and stored but cannot be searched, as " + reason);
      annotations.add(verbatim(field));
      return new JavaType.Component(
          annotations, JavaType.of(Object.class), javaName, "Only stored, as " + reason + ".");
    }
    if (inferences.needsNull(field)) {
      annotations.add(Annotation.of(JsonInclude.class));
    }
    return new JavaType.Component(
        annotations, isList ? JavaType.of(List.class, type.get()) : type.get(), javaName, "");
  }

  private static Annotation verbatim(MappedField field) {
    return Annotation.of(Mapping.class).json("parameters", field.json());
  }

  private JavaType object(
      String name, MappedField field, String inherited, List<Annotation> annotations) {
    Parameters parameters = new Parameters(field);
    String dynamic = parameters.take("dynamic").asText(inherited);
    boolean isMap = field.children().isEmpty() && !dynamic.equals("strict");
    if (field.isNested()) {
      annotations.add(Annotation.of(Nested.class));
    } else if (isMap && !autoMapped) {
      annotations.add(Annotation.of(Open.class));
    }
    // A map makes its object dynamic, unless that or an object around it says otherwise.
    boolean isOpen = isMap || inferences.holdsOthers(field, dynamic);
    String implied = isOpen && !inherited.equals("false") ? "true" : inherited;
    Annotation mapping =
        withDynamic(Annotation.of(Mapping.class), dynamic, implied, parameters)
            .json("parameters", parameters.rest());
    if (!mapping.members().isEmpty()) {
      annotations.add(mapping);
    }
    return isMap ? JavaType.anyMap() : record(field, name, dynamic);
  }

  /** Says what happens to unmapped members, with the enum where it has a constant for that. */
  static Annotation withDynamic(
      Annotation annotation, String dynamic, String implied, Parameters parameters) {
    if (dynamic.equals(implied)) {
      return annotation;
    }
    if (dynamic.matches("true|false|strict")) {
      return annotation.with("dynamic", Dynamic.valueOf(dynamic.toUpperCase(Locale.ROOT)));
    }
    parameters.rest().put("dynamic", dynamic);
    return annotation;
  }
}
