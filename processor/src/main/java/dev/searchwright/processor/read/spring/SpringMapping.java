package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.tools.StandardLocation;

/** Works out the mapping that Spring creates for an entity, but for {@code _class}. */
final class SpringMapping {
  static final String CORE = "org.springframework.data.elasticsearch.core.";

  private final Reading reading;
  private final PropertyFinder finder;
  private final Filer filer;
  private final List<String> excluded = new ArrayList<>();

  /** The properties that lead to the object at hand. */
  private final Deque<Element> way = new ArrayDeque<>();

  SpringMapping(Reading reading, PropertyFinder finder, Filer filer) {
    this.reading = reading;
    this.finder = finder;
    this.filer = filer;
  }

  Json document(DeclaredType type, Marks marks) {
    Site site = Site.of(type.asElement());
    Optional<Annotated> given = marks.search("Mapping");
    String path = given.map(mapping -> mapping.text("mappingPath")).orElse("");
    if (!path.isBlank()) {
      return resource(path, site);
    }
    Json root = object(Json.EMPTY, type, "", List.of());
    if (given.isPresent()) {
      root = withDetection(root, given.get(), site);
    }
    String templates =
        marks.search("DynamicTemplates").map(own -> own.text("mappingPath")).orElse("");
    if (!templates.isBlank()) {
      root = resource(templates, site).get("dynamic_templates").map(root::with).orElse(root);
    }
    return excluded.isEmpty() ? root : root.with("_source", Json.EMPTY.with("excludes", excluded));
  }

  private Json withDetection(Json plain, Annotated mapping, Site site) {
    Json root = plain.with("dynamic_date_formats", mapping.texts("dynamicDateFormats"));
    for (String member : List.of("dateDetection", "numericDetection")) {
      if (!mapping.text(member).equals("DEFAULT")) {
        root =
            root.withJson(
                NamingStrategy.SNAKE_CASE.apply(member),
                mapping.text(member).toLowerCase(Locale.ROOT));
      }
    }
    String runtime = mapping.text("runtimeFieldsPath");
    return runtime.isBlank() ? root : root.with("runtime", resource(runtime, site));
  }

  private Json object(Json start, DeclaredType type, String prefix, List<String> ignored) {
    Marks marks = Marks.onClass(reading.types(), type);
    Json properties = Json.EMPTY;
    for (EntityProperty property : finder.of(type)) {
      Json mapping = ignored.contains(property.name()) ? Json.EMPTY : property(property, prefix);
      properties =
          mapping.members().isEmpty() ? properties : properties.with(property.name(), mapping);
    }
    Optional<Annotated> given = marks.search("Mapping");
    if (given.filter(mapping -> !mapping.flag("enabled")).isPresent()) {
      Unfollowed.refuse(
          reading,
          Site.of(type.asElement()),
          "@Mapping(enabled = false) on a class leaves nothing to search. Move it to the properties");
    }
    for (Annotated alias :
        given
            .filter(own -> own.has("aliases"))
            .map(own -> own.annotations("aliases"))
            .orElse(List.of())) {
      properties =
          properties.with(
              alias.text("name"),
              Json.EMPTY.with("type", "alias").with("path", alias.text("path")));
    }
    return start
        .with("dynamic", marks.search("Document").map(FieldParameters::dynamic).orElse(""))
        .with("properties", properties);
  }

  /** Empty if it is left to the engine. */
  private Json property(EntityProperty property, String prefix) {
    Marks marks = property.marks();
    Optional<Annotated> given = marks.search("Mapping");
    if (given.filter(mapping -> !mapping.flag("enabled")).isPresent()) {
      return Json.EMPTY.with("type", "object").withJson("enabled", "false");
    }
    if (given.filter(mapping -> !mapping.text("mappingPath").isBlank()).isPresent()) {
      return resource(given.get().text("mappingPath"), property.site());
    }
    if (property.className().equals(CORE + "geo.GeoPoint")
        || marks.search("GeoPointField").isPresent()) {
      return Json.EMPTY.with("type", "geo_point");
    }
    Optional<Annotated> main = EntityProperty.mainField(marks);
    if (main.filter(field -> field.has("excludeFromSource") && field.flag("excludeFromSource"))
        .isPresent()) {
      excluded.add(prefix + property.name());
    }
    Optional<Annotated> field = property.field();
    if (finder.isEntity(property.content().type())
        && field.filter(own -> own.text("type").matches("Object|Nested")).isPresent()) {
      return embedded(property, field.get(), prefix);
    }
    if (prefix.isEmpty() && field.isPresent() && property.isId()) {
      return Json.EMPTY.with("type", "keyword").withJson("index", "true");
    }
    Json mapping = main.map(own -> parameters(own, property)).orElse(Json.EMPTY);
    Json subFields = Json.EMPTY;
    for (Annotated inner :
        marks
            .search("MultiField")
            .map(multi -> multi.annotations("otherFields"))
            .orElse(List.of())) {
      subFields = subFields.with(inner.text("suffix"), parameters(inner, property));
    }
    if (!subFields.members().isEmpty()) {
      mapping = mapping.with("fields", subFields);
    }
    if (!mapping.members().isEmpty() && !mapping.has("type")) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "its @Field has settings but no type, which no engine takes. Give it a type");
    }
    return mapping.members().isEmpty() ? byClass(property) : mapping;
  }

  private Json parameters(Annotated field, EntityProperty property) {
    return FieldParameters.of(reading, field, property.site());
  }

  private Json embedded(EntityProperty property, Annotated field, String prefix) {
    if (way.contains(property.property().element())) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "its mapping has no end. Name it in the ignoreFields of its @Field");
      return Json.EMPTY;
    }
    if (!field.flag("enabled")) {
      Unfollowed.warn(
          reading,
          property.site(),
          "The enabled = false of " + property.site(),
          "is ignored by Spring for a class with properties, and so here. Use @Mapping(enabled = false)");
    }
    Json start =
        Json.EMPTY
            .with("type", FieldParameters.type(field))
            .with("dynamic", FieldParameters.dynamic(field));
    if (field.text("type").equals("Nested") && field.flag("includeInParent")) {
      start = start.withJson("include_in_parent", "true");
    }
    way.push(property.property().element());
    Json mapping =
        object(
            start,
            (DeclaredType) property.content().type(),
            prefix + property.name() + ".",
            field.texts("ignoreFields"));
    way.pop();
    return mapping;
  }

  /** The mapping of the classes that Spring knows; empty for any other. */
  private static Json byClass(EntityProperty property) {
    Marks marks = property.marks();
    if (property.className().equals(CORE + "suggest.Completion")) {
      Json plain = Json.EMPTY.with("type", "completion");
      return marks.search("CompletionField").map(own -> completion(plain, own)).orElse(plain);
    }
    if (property.className().equals(CORE + "join.JoinField")) {
      Json relations = Json.EMPTY;
      for (Annotated relation :
          marks
              .search("JoinTypeRelations")
              .map(own -> own.annotations("relations"))
              .orElse(List.of())) {
        List<String> children = relation.texts("children");
        relations =
            children.size() == 1
                ? relations.with(relation.text("parent"), children.get(0))
                : relations.with(relation.text("parent"), children);
      }
      return Json.EMPTY.with("type", "join").with("relations", relations);
    }
    Optional<Annotated> given = marks.search("GeoShapeField");
    Json shape = Json.EMPTY.with("type", "geo_shape");
    if (given.isEmpty()) {
      return property.className().startsWith(CORE + "geo.GeoJson") ? shape : Json.EMPTY;
    }
    for (String member : given.get().members()) {
      String name =
          member.equals("ignoreZValue")
              ? "ignore_z_value"
              : NamingStrategy.SNAKE_CASE.apply(member);
      shape =
          member.equals("orientation")
              ? shape.with(name, given.get().text(member))
              : shape.withJson(name, Boolean.toString(given.get().flag(member)));
    }
    return shape;
  }

  private static Json completion(Json plain, Annotated field) {
    Json mapping =
        plain
            .withJson("max_input_length", field.number("maxInputLength").toString())
            .withJson(
                "preserve_position_increments",
                Boolean.toString(field.flag("preservePositionIncrements")))
            .withJson("preserve_separators", Boolean.toString(field.flag("preserveSeparators")))
            .with("search_analyzer", field.text("searchAnalyzer"))
            .with("analyzer", field.text("analyzer"));
    List<Annotated> contexts = field.annotations("contexts");
    return contexts.isEmpty()
        ? mapping
        : mapping.withJson("contexts", Json.array(contexts.stream().map(SpringMapping::context)));
  }

  private static String context(Annotated context) {
    return Json.EMPTY
        .with("name", context.text("name"))
        .with("type", context.text("type").toLowerCase(Locale.ROOT))
        .with("precision", context.text("precision"))
        .with("path", context.text("path"))
        .toString();
  }

  /** A JSON resource. Maven has copied a module's own to the output before it compiles. */
  private Json resource(String path, Site site) {
    String complaint =
        "is not among the compiler's output, class path or source path. Add its folder to the source path";
    for (StandardLocation location :
        List.of(
            StandardLocation.CLASS_OUTPUT,
            StandardLocation.CLASS_PATH,
            StandardLocation.SOURCE_PATH)) {
      try (InputStream in =
          filer.getResource(location, "", path.replaceFirst("^/", "")).openInputStream()) {
        return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (UncheckedIOException e) {
        complaint = "is not well-formed JSON. Correct it";
        break;
      } catch (IOException | RuntimeException notThere) {
        // Compilers differ in what they throw for a location that is not set.
      }
    }
    Unfollowed.refuse(reading, site, "the resource " + path + " " + complaint);
    return Json.EMPTY;
  }
}
