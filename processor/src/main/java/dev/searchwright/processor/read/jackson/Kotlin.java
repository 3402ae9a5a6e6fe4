package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What jackson-module-kotlin makes of the stubs that kapt writes for Kotlin classes. A project
 * without that module binds them as Java classes, and none of this applies.
 */
final class Kotlin {
  private static final String METADATA = "kotlin.Metadata";

  private Kotlin() {}

  static boolean isKotlin(@Nullable Element type) {
    return Annotated.isOn(type, METADATA);
  }

  /** Whether the module decides how the class is bound. */
  static boolean binds(JavaTypes types, @Nullable Element type) {
    return isKotlin(type)
        && types.elements().getTypeElement("com.fasterxml.jackson.module.kotlin.KotlinModule")
            != null;
  }

  /** Whether a getter's name is its property's: {@code isLive()}, or one that stubs leave out. */
  static boolean keepsName(JavaTypes types, Member member, List<Member> all) {
    return moduleKeepsName(types, member) && !isBeanFlag(member, all);
  }

  private static boolean moduleKeepsName(JavaTypes types, Member member) {
    return member.role() == Member.Role.GETTER
        && (member.name().startsWith("is") || member.element().getKind().isField())
        && binds(types, member.element().getEnclosingElement());
  }

  /**
   * Whether this is a {@code var isLive} that works without the module too, as {@code live}. Data
   * may be stored under that name, so it stays.
   */
  private static boolean isBeanFlag(Member getter, List<Member> all) {
    Element owner = getter.element().getEnclosingElement();
    if (owner == null || !getter.name().startsWith("is")) {
      return false;
    }
    String setter = "set" + getter.name().substring(2);
    return all.stream().anyMatch(member -> member.name().equals(setter))
        && all.stream()
            .noneMatch(member -> member.name().equals(getter.name()) && member.isExplicit())
        && ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
            .anyMatch(constructor -> constructor.getParameters().isEmpty());
  }

  /** Warns of a property whose name depends on which mapper the client is given. */
  static void reportBeanFlag(Reading reading, Member getter, List<Member> all, String jsonName) {
    if (moduleKeepsName(reading.types(), getter) && isBeanFlag(getter, all)) {
      reading.report(
          Problem.KOTLIN_MAPPERS_DIFFER, Site.of(getter.element()), getter.name(), jsonName);
    }
  }

  /**
   * The getter of a property whose type is a value class. Its name, such as {@code getSku-8aLiRNY},
   * is not Java, so only the metadata has it.
   */
  static Optional<Member> hiddenGetter(Member field) {
    String name = field.name();
    String start = (name.matches("is\\P{Ll}.*") ? name : "get" + Names.capitalize(name)) + "-";
    return strings(field.element().getEnclosingElement()).anyMatch(text -> text.startsWith(start))
        ? Optional.of(
            new Member(
                Member.Role.GETTER,
                name,
                field.type(),
                Set.of(Modifier.PUBLIC),
                field.element(),
                List.of()))
        : Optional.empty();
  }

  /** The names and signatures in the metadata of a class. */
  private static Stream<String> strings(@Nullable Element type) {
    return Annotated.find(Annotated.on(Stream.ofNullable(type).toList()), METADATA).stream()
        .flatMap(metadata -> metadata.texts("d2").stream());
  }

  /** The annotations of a property's constructor parameter, which the module knows by its name. */
  static List<Annotated> onParameter(Element type, VariableElement field) {
    return Annotated.on(
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .flatMap(constructor -> constructor.getParameters().stream())
            .filter(parameter -> parameter.getSimpleName().equals(field.getSimpleName()))
            .toList());
  }

  /** The type that a value class wraps, which is what is stored; empty for any other type. */
  static Optional<TypeMirror> wrapped(JavaTypes types, TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED
        || !Annotated.isOn(JavaTypes.element(type), "kotlin.jvm.JvmInline")
        || !binds(types, JavaTypes.element(type))) {
      return Optional.empty();
    }
    return ElementFilter.fieldsIn(JavaTypes.element(type).getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .map(field -> types.bound(types.types().asMemberOf((DeclaredType) type, field)))
        .findFirst();
  }

  /** Warns of our annotations in the value classes that a class uses. */
  static void reportAnnotatedValueClasses(Reading reading, TypeElement user) {
    strings(user)
        .filter(text -> text.matches("L[^;]+;"))
        .map(text -> text.substring(1, text.length() - 1).replace('/', '.').replace('$', '.'))
        .flatMap(name -> Stream.ofNullable(reading.types().elements().getTypeElement(name)))
        .filter(type -> wrapped(reading.types(), type.asType()).isPresent())
        .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
        .flatMap(element -> Annotated.on(List.of(element)).stream())
        .filter(Annotated::isOurs)
        .forEach(
            annotation ->
                reading.report(
                    Problem.ANNOTATION_IGNORED,
                    annotation.site(),
                    annotation.simpleName(),
                    annotation.site(),
                    "a value class is stored as the value that it wraps. Annotate the properties that hold it, or make it a data class"));
  }
}
