package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reports what Spring does with an entity and Searchwright does not. */
final class Unfollowed {
  private static final String FROM_HIT = "is not filled. ";

  /** The annotations of a property, with what becomes of it. */
  private static final Map<String, String> ON_PROPERTIES =
      Map.of(
          Marks.DATA + "Version",
          "is a plain number here: it is neither filled from _version nor checked by a write. Use WriteOptions.ifUnchanged",
          Marks.SEARCH + "ScriptedField",
          FROM_HIT + "Read the script's value from the hit",
          Marks.SEARCH + "IndexedIndexName",
          FROM_HIT + "Use the hit's index()",
          Marks.DATA + "CreatedDate",
          FROM_HIT + "Set it before a write",
          Marks.DATA + "CreatedBy",
          FROM_HIT + "Set it before a write",
          Marks.DATA + "LastModifiedDate",
          FROM_HIT + "Set it before a write",
          Marks.DATA + "LastModifiedBy",
          FROM_HIT + "Set it before a write");

  private Unfollowed() {}

  /** Reports what leaves an entity without descriptors. */
  static void refuse(Reading reading, Site site, String complaint) {
    reading.report(Problem.UNSUPPORTED_SPRING, site, site, complaint);
  }

  static void warn(Reading reading, Site site, String subject, String consequence) {
    reading.report(Problem.SPRING_NOT_FOLLOWED, site, subject, consequence);
  }

  /** Checks a property's annotations, and returns whether Spring keeps it in the source. */
  static boolean isStored(Reading reading, EntityProperty property) {
    Site site = property.site();
    Marks marks = property.marks();
    for (Annotated annotation : marks.all()) {
      String consequence = ON_PROPERTIES.get(annotation.name());
      if (consequence != null) {
        warn(reading, site, "The @" + annotation.simpleName() + " " + site, consequence);
      }
    }
    check(reading, marks, site);
    if (marks.hasData("Reference")) {
      refuse(reading, site, "@Reference is not followed. Store the other document's id");
    }
    if (property.field().isPresent() && marks.search("MultiField").isPresent()) {
      refuse(reading, site, "it has both @Field and @MultiField. Keep one");
    }
    if (EntityProperty.mainField(marks)
        .filter(field -> field.has("excludeFromSource") && field.flag("excludeFromSource"))
        .isPresent()) {
      warn(
          reading,
          site,
          "The value of " + site,
          "is excluded from the source, so the engine drops it from the index at an update or a migration. Index the whole document again");
    }
    if (property
        .className()
        .equals("org.springframework.data.elasticsearch.core.query.SeqNoPrimaryTerm")) {
      warn(
          reading,
          site,
          "The SeqNoPrimaryTerm " + site,
          "is neither filled nor checked by a write. Use WriteOptions.ifUnchanged");
      return false;
    }
    return marks.search("IndexedIndexName").isEmpty();
  }

  /** Checks what a class and a property have in common. */
  static void check(Reading reading, Marks marks, Site site) {
    marks
        .overriding()
        .ifPresent(
            composed ->
                refuse(
                    reading,
                    site,
                    "@"
                        + composed.getSimpleName()
                        + " has an @AliasFor. Use Spring's own annotation here"));
    for (Annotated annotation : marks.all()) {
      if (annotation.isOurs() && !annotation.simpleName().matches("Codec|Document")) {
        warn(
            reading,
            site,
            "Searchwright's @" + annotation.simpleName() + " on " + site,
            "has no effect, as Spring's annotations map an entity. Remove it");
      }
    }
  }

  /** Checks what an entity says about itself as a whole. */
  static void checkEntity(
      Reading reading, TypeElement type, Marks marks, List<EntityProperty> properties) {
    Site site = Site.of(type);
    marks
        .search("Routing")
        .map(routing -> routing.text("value"))
        .filter(by -> properties.stream().noneMatch(each -> each.property().javaName().equals(by)))
        .ifPresent(
            expression ->
                warn(
                    reading,
                    site,
                    "The @Routing of " + site,
                    "is an expression, so a write without a routing is refused. Give it with WriteOptions.routing or BulkOptions.routing"));
    if (marks.search("Document").filter(own -> own.has("aliases")).isPresent()) {
      warn(
          reading,
          site,
          "The aliases of " + site,
          "are not made by createIndex. Add them to the index yourself");
    }
    marks
        .find(Annotated.OURS + "Document")
        .filter(
            ours -> ours.members().stream().anyMatch(name -> !name.matches("index|name|builders")))
        .ifPresent(
            ours ->
                warn(
                    reading,
                    site,
                    "Searchwright's @Document on " + site,
                    "gives only index, name and builders to an entity. Remove its other members"));
    Marks.on(List.of(type))
        .find(Marks.DATA + "TypeAlias")
        .flatMap(alias -> openParent(reading.types(), type))
        .ifPresent(
            parent ->
                warn(
                    reading,
                    site,
                    "The @TypeAlias of " + site,
                    "is not known to its superclass "
                        + parent.getSimpleName()
                        + ", which reads such a document without the subclass's properties. Make the superclass sealed"));
  }

  /** The nearest superclass that is an entity, and that does not list its subclasses. */
  private static Optional<TypeElement> openParent(JavaTypes types, TypeElement type) {
    return types.hierarchy((DeclaredType) type.asType()).stream()
        .skip(1)
        .filter(parent -> Marks.onClass(types, parent).search("Document").isPresent())
        .map(JavaTypes::element)
        .filter(parent -> parent.getPermittedSubclasses().isEmpty())
        .findFirst();
  }
}
