package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The classes that a polymorphic property can hold, and the member that tells them apart. */
public record Subtypes(List<DeclaredType> classes, Optional<Annotated> typeInfo) {

  /** The type itself first, then what it permits or lists, to any depth. */
  public static Subtypes of(Reading reading, DeclaredType type) {
    Map<String, DeclaredType> found = new LinkedHashMap<>();
    collect(reading, type, found);
    List<Annotated> onClass = reading.types().classAnnotations(type);
    Optional<Annotated> typeInfo = Annotated.find(onClass, Annotated.JACKSON + "JsonTypeInfo");
    if (found.size() > 1
        && typeInfo.isEmpty()
        && Databind.find(onClass, "JsonDeserialize").isEmpty()) {
      reading.report(Problem.NO_TYPE_ID, Site.of(JavaTypes.element(type)), JavaTypes.name(type));
    }
    typeInfo
        .filter(
            info ->
                !info.text("include").matches("(EXISTING_)?PROPERTY")
                    || info.text("use").equals("CUSTOM"))
        .ifPresent(
            info -> reading.unsupported(info, "Use a standard Id with include = As.PROPERTY"));
    return new Subtypes(
        List.copyOf(found.values()),
        typeInfo.filter(info -> !info.text("use").matches("NONE|DEDUCTION")));
  }

  /** Whether all instances of the type are those of the subtypes that it permits or lists. */
  static boolean standFor(Reading reading, DeclaredType type) {
    if (!JavaTypes.element(type).getModifiers().contains(Modifier.ABSTRACT)) {
      return false;
    }
    Map<String, DeclaredType> found = new LinkedHashMap<>();
    collect(reading, type, found);
    return found.size() > 1;
  }

  private static void collect(Reading reading, DeclaredType type, Map<String, DeclaredType> found) {
    if (found.putIfAbsent(JavaTypes.name(type), type) != null) {
      return;
    }
    TypeElement element = JavaTypes.element(type);
    List<TypeMirror> candidates = new ArrayList<>(element.getPermittedSubclasses());
    Annotated.find(reading.types().classAnnotations(type), Annotated.JACKSON + "JsonSubTypes")
        .ifPresent(
            listed ->
                listed.annotations("value").forEach(entry -> candidates.add(entry.type("value"))));
    candidates.forEach(candidate -> JavaTypes.requireResolved(candidate, Site.of(element)));
    candidates.sort(Comparator.comparing(JavaTypes::name));
    for (TypeMirror candidate : candidates) {
      specialize(reading.types(), JavaTypes.element(candidate), type)
          .ifPresent(subtype -> collect(reading, subtype, found));
    }
  }

  /** The subtype with the type arguments that it hands on to its parent; empty if it is none. */
  static Optional<DeclaredType> specialize(
      JavaTypes types, TypeElement subtype, DeclaredType parent) {
    return types
        .asSuper(subtype.asType(), JavaTypes.name(parent))
        .map(
            seen -> {
              List<TypeMirror> arguments = new ArrayList<>();
              for (Element parameter : subtype.getTypeParameters()) {
                int at =
                    IntStream.range(0, seen.getTypeArguments().size())
                        .filter(
                            i ->
                                parameter.equals(
                                    types.types().asElement(seen.getTypeArguments().get(i))))
                        .findFirst()
                        .orElse(-1);
                arguments.add(
                    at < 0 ? types.bound(parameter.asType()) : types.argument(parent, at));
              }
              return arguments.isEmpty()
                  ? (DeclaredType) subtype.asType()
                  : types.types().getDeclaredType(subtype, arguments.toArray(TypeMirror[]::new));
            });
  }

  /** The JSON name of the type id. */
  public static String idName(Annotated typeInfo) {
    if (!typeInfo.text("property").isEmpty()) {
      return typeInfo.text("property");
    }
    return switch (typeInfo.text("use")) {
      case "CLASS" -> "@class";
      case "MINIMAL_CLASS" -> "@c";
      default -> "@type";
    };
  }
}
