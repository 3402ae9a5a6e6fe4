package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * A field, getter or setter, as Jackson will find it at run time.
 *
 * @param name the field's or method's name
 * @param element its declaration; for a getter that Lombok has yet to write, the field
 * @param annotations with those of the methods that it overrides
 */
record Member(
    Role role,
    String name,
    TypeMirror type,
    Set<Modifier> modifiers,
    Element element,
    List<Annotated> annotations) {
  enum Role {
    FIELD,
    GETTER,
    SETTER
  }

  /** Annotations that make a member a property without naming it. */
  private static final Set<String> IMPLY_PROPERTY =
      Set.of(
          "JsonProperty",
          "JsonGetter",
          "JsonSerialize",
          "JsonView",
          "JsonFormat",
          "JsonTypeInfo",
          "JsonRawValue",
          "JsonUnwrapped",
          "JsonManagedReference");

  Optional<Annotated> jackson(String simpleName) {
    return annotations.isEmpty()
        ? Optional.empty()
        : Annotated.find(annotations, Annotated.JACKSON + simpleName);
  }

  /** Whether a Jackson annotation says that this is a property. */
  boolean isExplicit() {
    return !annotations.isEmpty()
        && annotations.stream()
            .anyMatch(
                annotation ->
                    annotation.name().startsWith("com.fasterxml.jackson.")
                        && IMPLY_PROPERTY.contains(annotation.simpleName()));
  }

  Optional<String> explicitName() {
    if (annotations.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(role == Role.SETTER ? "JsonSetter" : "JsonGetter", "JsonProperty")
        .flatMap(annotation -> jackson(annotation).stream())
        .map(annotation -> annotation.text("value"))
        .filter(given -> !given.isEmpty())
        .findFirst();
  }

  boolean isAnyGetter() {
    return jackson("JsonAnyGetter").filter(any -> any.flag("enabled")).isPresent();
  }

  boolean isIgnored() {
    return jackson("JsonIgnore")
        .or(() -> Annotated.find(annotations, "java.beans.Transient"))
        .filter(ignore -> ignore.flag("value"))
        .isPresent();
  }

  boolean isBoolean() {
    return JavaTypes.name(type).equals("java.lang.Boolean");
  }

  /** What follows get, is or set in an accessor's name; empty for any other member. */
  String stem() {
    String prefix =
        role == Role.SETTER ? "set" : name.startsWith("is") && isBoolean() ? "is" : "get";
    return role != Role.FIELD && name.startsWith(prefix) ? name.substring(prefix.length()) : "";
  }

  /** Whether this accessor has a field's name, in any case, or that name after get, is or set. */
  boolean isNamedAfter(Member field) {
    return field.name.equalsIgnoreCase(stem()) || field.name.equals(name);
  }

  /** Whether this getter has a field's name and its type, or an optional of that. */
  boolean mayRead(Member field) {
    return isNamedAfter(field)
        && (JavaTypes.name(type).equals(JavaTypes.name(field.type))
            || (type instanceof DeclaredType optional
                && JavaTypes.name(type).equals("java.util.Optional")
                && optional.getTypeArguments().stream()
                    .anyMatch(
                        content -> JavaTypes.name(content).equals(JavaTypes.name(field.type)))));
  }

  /** Whether it meets a level of {@code @JsonAutoDetect}. */
  boolean isVisibleAt(String level) {
    return switch (level) {
      case "ANY" -> true;
      case "NONE" -> false;
      case "NON_PRIVATE" -> !modifiers.contains(Modifier.PRIVATE);
      case "PROTECTED_AND_PUBLIC" ->
          modifiers.contains(Modifier.PROTECTED) || modifiers.contains(Modifier.PUBLIC);
      default -> modifiers.contains(Modifier.PUBLIC);
    };
  }
}
