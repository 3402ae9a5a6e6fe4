package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/**
 * A member that Spring stores.
 *
 * @param content what it holds, once arrays and collections are taken off
 */
record EntityProperty(Property property, Marks marks, Content content) {
  String name() {
    return property.jsonName();
  }

  Site site() {
    return property.site();
  }

  /** The qualified name of its content's class. */
  String className() {
    return JavaTypes.name(content.type());
  }

  Optional<Annotated> field() {
    return marks.search("Field");
  }

  /** Its {@code @Field}, or the main one of its {@code @MultiField}. */
  static Optional<Annotated> mainField(Marks marks) {
    return marks
        .search("Field")
        .or(() -> marks.search("MultiField").map(multi -> multi.annotations("mainField").get(0)));
  }

  static Optional<String> givenName(Marks marks) {
    return mainField(marks)
        .map(field -> field.text("name").isBlank() ? field.text("value") : field.text("name"))
        .filter(name -> !name.isBlank());
  }

  boolean isId() {
    return marks.hasData("Id")
        || (property.javaName().matches("id|document") && givenName(marks).isEmpty());
  }

  /** The values of its map, as if they were a property. */
  EntityProperty holding(TypeMirror type, JavaTypes types) {
    Property values =
        new Property(
            property.javaName(), name(), type, property.owner(), property.element(), List.of());
    return new EntityProperty(values, new Marks(List.of()), Content.of(values, types));
  }
}
