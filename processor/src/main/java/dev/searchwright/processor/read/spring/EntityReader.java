package dev.searchwright.processor.read.spring;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.GeneratedName;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Option;
import dev.searchwright.processor.read.source.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads a class with Spring's {@code @Document} into the model of a document. */
final class EntityReader {
  private final ProcessingEnvironment environment;
  private final TypeElement type;
  private final Reading reading;
  private final Marks marks;

  EntityReader(ProcessingEnvironment environment, Report report, TypeElement type) {
    JavaTypes types = new JavaTypes(environment.getElementUtils(), environment.getTypeUtils());
    this.environment = environment;
    this.type = type;
    this.marks = Marks.onClass(types, (DeclaredType) type.asType());
    this.reading =
        new Reading(
            types,
            report,
            ClassName.get(type).packageName(),
            NamingStrategy.valueOf(
                Option.SPRING_NAMING.read(environment.getOptions(), report, type)),
            false);
  }

  /** The model; null if a reported problem leaves nothing to validate. */
  @Nullable DocumentModel read() {
    Site site = Site.of(type);
    Optional<String> complaint = DocumentReader.complaint(reading, type, false);
    if (complaint.isPresent()) {
      reading.report(Problem.BAD_DOCUMENT, site, type.getSimpleName(), complaint.get());
      return null;
    }
    DeclaredType declared = (DeclaredType) type.asType();
    ClassName className = ClassName.get(type);
    Annotated document = marks.search("Document").orElseThrow();
    Optional<Annotated> ours = Annotated.ours(type, "Document");
    GeneratedName name =
        ours.map(own -> GeneratedName.of(reading, own, className))
            .orElseGet(() -> GeneratedName.of(className));
    PropertyFinder finder = new PropertyFinder(reading);
    Unfollowed.checkEntity(reading, type, marks, finder.of(declared));
    Json root =
        new SpringMapping(reading, finder, environment.getFiler()).document(declared, marks);
    if (root.has("mappings")) {
      Unfollowed.refuse(
          reading,
          site,
          "its mapping resource has a \"mappings\" member. Keep only what is inside it");
    }
    if (reading.report().hasErrors()) {
      return null;
    }
    EntityFields walk = new EntityFields(reading, finder, new Guesses(root));
    List<Field> fields =
        walk.document(
            declared,
            name.constant(),
            !document.has("storeIdInSource") || document.flag("storeIdInSource"));
    EntitySettings settings = EntitySettings.of(reading, marks, finder.of(declared), site);
    Json entity =
        Json.EMPTY
            .withJson("snake_case", Boolean.toString(reading.naming() == NamingStrategy.SNAKE_CASE))
            .withJson(
                "type_hints", Boolean.toString(!document.text("writeTypeHint").equals("FALSE")))
            .with("settings", settings.inline())
            .with("guessed", walk.guessed)
            .with("unmapped", walk.unmapped)
            .with("foreign", walk.foreign);
    DocumentModel model =
        new DocumentModel(
            className,
            name.prefix(),
            name.constant(),
            DocumentReader.isPublic(type),
            DocumentReader.hasBuilders(type, environment.getOptions(), reading.report()),
            ours.map(own -> own.text("index")).orElseGet(() -> document.text("indexName")),
            site,
            root.has("dynamic") ? root.text("dynamic") : "true",
            settings.resource(),
            root.without("dynamic", "properties", "dynamic_templates")
                .with(DocumentModel.ENTITY, entity)
                .members(),
            root.elements("dynamic_templates").stream().map(Shape.Parameter::text).toList(),
            fields,
            null);
    return reading.report().hasErrors() ? null : DocumentReader.linked(withJavaPaths(model));
  }

  /** Spring names other fields by their stored paths, and the model by their descriptors'. */
  private static DocumentModel withJavaPaths(DocumentModel model) {
    Map<String, String> javaPaths = new HashMap<>();
    model.paths().forEach(path -> javaPaths.put(path.jsonPath(), path.javaPath()));
    Function<Shape.@Nullable Reference, Shape.@Nullable Reference> translated =
        stored ->
            stored == null
                ? null
                : new Shape.Reference(
                    javaPaths.getOrDefault(stored.javaPath(), stored.javaPath()), stored.site());
    return model.rewritten(
        path -> {
          Field field = path.field();
          if (field.aliasOf() != null) {
            return new Field(
                field.javaName(),
                field.jsonName(),
                field.shape(),
                "",
                field.site(),
                null,
                false,
                translated.apply(field.aliasOf()));
          }
          return field.withShape(
              field
                  .shape()
                  .withContexts(
                      field.shape().contexts().stream()
                          .map(
                              each ->
                                  new Shape.Context(
                                      each.name(), each.precision(), translated.apply(each.from())))
                          .toList()));
        });
  }
}
