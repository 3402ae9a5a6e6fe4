package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Checks the constructor or factory method that Spring makes a class with. */
final class Creators {
  private Creators() {}

  static void check(Reading reading, DeclaredType type) {
    TypeElement element = JavaTypes.element(type);
    Site site = Site.of(element);
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(element.getEnclosedElements());
    Optional<ExecutableElement> chosen = chosen(element, constructors);
    // Which of Kotlin's constructors is the primary one cannot be seen.
    boolean isKotlin = Annotated.isOn(element, "kotlin.Metadata");
    if ((isKotlin ? constructors.stream() : chosen.stream())
        .anyMatch(code -> Marks.on(code.getParameters()).find(Marks.BEANS + "Value").isPresent())) {
      Unfollowed.refuse(
          reading,
          site,
          "a parameter of its constructor has a @Value, which only Spring can evaluate. Set the default in the constructor");
    }
    if (element.getKind() == ElementKind.CLASS
        && element.getNestingKind().isNested()
        && !element.getModifiers().contains(Modifier.STATIC)) {
      Unfollowed.refuse(reading, site, "it needs an outer instance. Make it static");
    }
    if (!isKotlin && !element.getModifiers().contains(Modifier.ABSTRACT)) {
      fault(reading, type, chosen)
          .ifPresent(fix -> reading.report(Problem.NO_CREATOR, site, site, "Spring", fix));
    }
  }

  private static Optional<ExecutableElement> chosen(
      TypeElement type, List<ExecutableElement> constructors) {
    List<String> components = names(type.getRecordComponents());
    return type.getEnclosedElements().stream()
        .filter(member -> member instanceof ExecutableElement && isMarked(member))
        .map(ExecutableElement.class::cast)
        .findFirst()
        .or(
            () ->
                constructors.stream()
                    // That is a record's own, or else the one without parameters.
                    .filter(
                        code ->
                            constructors.size() == 1
                                || names(code.getParameters()).equals(components))
                    .findFirst());
  }

  private static boolean isMarked(Element member) {
    Marks marks = Marks.on(List.of(member));
    return marks.hasData("PersistenceCreator") || marks.hasData("PersistenceConstructor");
  }

  private static Optional<String> fault(
      Reading reading, DeclaredType type, Optional<ExecutableElement> chosen) {
    if (chosen.isEmpty()) {
      return JavaTypes.element(type).getKind() == ElementKind.RECORD
          ? Optional.empty()
          : Optional.of(
              "Add a constructor without parameters, or mark one with @PersistenceCreator");
    }
    List<String> members =
        names(
            reading.types().hierarchy(type).stream()
                .flatMap(each -> each.asElement().getEnclosedElements().stream())
                .toList());
    return names(chosen.get().getParameters()).stream()
        // A class file need not have the names.
        .filter(name -> !name.matches("arg\\d+"))
        .filter(
            name ->
                members.stream()
                    .noneMatch(
                        member ->
                            member.equals(name)
                                || (member.matches("(get|is).+")
                                    && member.replaceFirst("get|is", "").equalsIgnoreCase(name))))
        .findFirst()
        .map(name -> "Name the parameter " + name + " as the property that it fills");
  }

  private static List<String> names(List<? extends Element> elements) {
    return elements.stream().map(element -> element.getSimpleName().toString()).toList();
  }
}
