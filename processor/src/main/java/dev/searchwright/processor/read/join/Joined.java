package dev.searchwright.processor.read.join;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** One class of a family, as its {@code @Join} declares it. */
record Joined(TypeElement type, Annotated join, DocumentModel document) {
  String name() {
    return join.text("name").isEmpty()
        ? Names.constant(toString()).toLowerCase(Locale.ROOT)
        : join.text("name");
  }

  Optional<TypeElement> parent() {
    return join.has("parent")
        ? Optional.of(JavaTypes.element(join.type("parent")))
        : Optional.empty();
  }

  List<TypeElement> children() {
    return join.types("children").stream().map(JavaTypes::element).distinct().toList();
  }

  /** The document's own property that a member of the annotation names. */
  Optional<Field> property(String member) {
    return document.fields().stream()
        .filter(field -> field.javaName().equals(join.text(member)))
        .findFirst();
  }

  Optional<Field> id() {
    return document.fields().stream().filter(field -> field.idSite() != null).findFirst();
  }

  /** The Java type of its id, which is a string if no property holds it. */
  TypeName idType() {
    return id().map(Joined::valueType).orElse(ClassName.get(String.class));
  }

  /** An auto-mapped property has its own type on its keyword. */
  static TypeName valueType(Field field) {
    return Stream.concat(
            field.children().stream()
                .filter(sub -> field.kind().isText() && sub.kind() == Kind.KEYWORD),
            Stream.of(field))
        .map(each -> each.shape().value().type())
        .filter(type -> !type.equals(ClassName.get(String.class)))
        .findFirst()
        .orElse(ClassName.get(String.class));
  }

  /** The fields that the index has for it. */
  List<Field> stored() {
    Optional<Field> hidden = property("parentId").filter(id -> !join.flag("parentIdInSource"));
    return document.fields().stream().filter(field -> !hidden.equals(Optional.of(field))).toList();
  }

  /** Returns the class's simple name. */
  @Override
  public String toString() {
    return type.getSimpleName().toString();
  }
}
