package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Lombok's members can be seen only from the second round, so documents wait for that: no guess
 * could follow all of {@code lombok.config}. Where they cannot wait, its getters are foreseen.
 */
public final class Lombok {
  private Lombok() {}

  /** Whether Lombok is going to change these classes, and to start another round when it has. */
  public static boolean isWorthWaitingFor(Set<? extends Element> roots) {
    // In Eclipse's compiler it works while the source is parsed.
    if (roots.stream()
            .noneMatch(root -> root.getClass().getName().startsWith("com.sun.tools.javac."))
        || Lombok.class.getClassLoader().getResource("lombok/launch/AnnotationProcessorHider.class")
            == null) {
      return false;
    }
    List<String> used = roots.stream().flatMap(Lombok::annotationsWithin).toList();
    // For these two it resolves types in the second round, which may be the generated ones.
    return !used.isEmpty()
        && used.stream().noneMatch(name -> name.matches(".*\\.(ExtensionMethod|Delegate)"));
  }

  private static Stream<String> annotationsWithin(Element element) {
    return Stream.concat(
        annotationsOn(element),
        element instanceof TypeElement
            ? element.getEnclosedElements().stream().flatMap(Lombok::annotationsWithin)
            : Stream.empty());
  }

  private static Stream<String> annotationsOn(Element element) {
    return element.getAnnotationMirrors().stream()
        .map(mirror -> JavaTypes.name(mirror.getAnnotationType()))
        .filter(name -> name.startsWith("lombok.") && !name.equals("lombok.NonNull"));
  }

  static boolean isUsedBy(Element type) {
    return Stream.concat(
            Stream.of(type),
            type.getEnclosedElements().stream().filter(member -> !(member instanceof TypeElement)))
        .anyMatch(element -> annotationsOn(element).findAny().isPresent());
  }

  /** Whether the class may have members yet to come. */
  static boolean isPending(Element type) {
    return isUsedBy(type) && type.getEnclosedElements().stream().noneMatch(Lombok::wrote);
  }

  /** Lombok marks its members in two ways, either of which can be turned off. */
  static boolean wrote(Element member) {
    return Annotated.on(List.of(member)).stream()
        .anyMatch(
            annotation ->
                annotation.name().equals("lombok.Generated")
                    || (annotation.name().equals("java.lang.SuppressWarnings")
                        && annotation.texts("value").contains("all")));
  }

  /** Whether Lombok wrote the getter for a field with a prefix, such as getName() for mName. */
  static boolean dropsPrefix(Member getter, Member field) {
    String name = getter.stem().isEmpty() ? getter.name() : getter.stem();
    return (field.name().endsWith(Names.capitalize(name))
            || field.name().toLowerCase(Locale.ROOT).endsWith("_" + name.toLowerCase(Locale.ROOT)))
        && Objects.equals(
            getter.element().getEnclosingElement(), field.element().getEnclosingElement())
        && JavaTypes.name(getter.type()).equals(JavaTypes.name(field.type()))
        && wrote(getter.element());
  }

  /**
   * The getter that a field's annotations promise, where {@code lombok.config} made it a fluent one
   * that Jackson passes over. The field keeps its descriptor, so that the class compiles with a
   * warning and is refused at first use, rather than stored without the field.
   */
  static Optional<Member> getterLostToConfig(Member field, Collection<Member> members) {
    boolean isLost =
        !field.isExplicit()
            && members.stream()
                .anyMatch(
                    getter ->
                        getter.role() == Member.Role.GETTER
                            && getter.stem().isEmpty()
                            && !getter.isExplicit()
                            && (getter.name().equals(field.name()) || dropsPrefix(getter, field))
                            && wrote(getter.element()));
    return isLost ? getter(field).filter(promised -> !promised.stem().isEmpty()) : Optional.empty();
  }

  /** The getter of a field, as far as annotations tell. */
  static Optional<Member> getter(Member field) {
    List<Annotated> onClass = Annotated.on(List.of(field.element().getEnclosingElement()));
    Optional<Annotated> getter =
        Annotated.find(field.annotations(), "lombok.Getter")
            .or(() -> Annotated.find(onClass, "lombok.Getter"));
    boolean implied =
        Annotated.find(onClass, "lombok.Data")
            .or(() -> Annotated.find(onClass, "lombok.Value"))
            .isPresent();
    String access =
        getter.map(annotation -> annotation.text("value")).orElse(implied ? "PUBLIC" : "NONE");
    if (access.equals("NONE") || field.name().startsWith("$")) {
      return Optional.empty();
    }
    Set<Modifier> modifiers =
        access.matches("PUBLIC|PROTECTED|PRIVATE") ? Set.of(Modifier.valueOf(access)) : Set.of();
    String accessors = "lombok.experimental.Accessors";
    Optional<Annotated> style =
        Annotated.find(field.annotations(), accessors).or(() -> Annotated.find(onClass, accessors));
    return Optional.of(
        new Member(
            Member.Role.GETTER,
            name(field, style),
            field.type(),
            modifiers,
            field.element(),
            List.of()));
  }

  private static String name(Member field, Optional<Annotated> style) {
    String name = field.name();
    for (String prefix : style.map(accessors -> accessors.texts("prefix")).orElse(List.of())) {
      if (!prefix.isEmpty()
          && name.matches(
              Pattern.quote(prefix) + (prefix.matches(".*\\p{L}") ? "\\P{Ll}.*" : ".+"))) {
        name =
            Character.toLowerCase(name.charAt(prefix.length()))
                + name.substring(prefix.length() + 1);
        break;
      }
    }
    if (style.filter(accessors -> accessors.flag("fluent")).isPresent()) {
      return name;
    }
    if (field.type().getKind() == TypeKind.BOOLEAN) {
      return name.matches("is\\P{Ll}.*") ? name : "is" + Names.capitalize(name);
    }
    return "get" + Names.capitalize(name);
  }
}
