package dev.searchwright.processor.diagnostic;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The warnings that a user has turned off: with
 * {@code @SuppressWarnings("searchwright:no-type-id")} around the place or on the annotated class,
 * or with {@code -Asearchwright.suppress=no-type-id}.
 */
public final class Suppressions {
  /** The processor's option, which takes a list of tags. */
  public static final String OPTION = "searchwright.suppress";

  private static final String ALL = "searchwright";

  private final TypeElement owner;
  private final Set<Problem> everywhere = EnumSet.noneOf(Problem.class);

  /** For one annotated class. A tag in the option that is no warning's is reported on it. */
  public Suppressions(Map<String, String> options, Report report, TypeElement owner) {
    this.owner = owner;
    for (String tag : Objects.requireNonNullElse(options.get(OPTION), "").split(",", -1)) {
      List<Problem> named = warnings().filter(each -> each.id().equals(tag.strip())).toList();
      everywhere.addAll(named);
      if (named.isEmpty() && !tag.isBlank()) {
        report.add(
            Problem.BAD_OPTION, Site.of(owner), OPTION, tag, warnings().map(Problem::id).toList());
      }
    }
  }

  private static Stream<Problem> warnings() {
    return Stream.of(Problem.values()).filter(problem -> !problem.isError());
  }

  boolean hide(Problem problem, Site site) {
    return !problem.isError()
        && (everywhere.contains(problem)
            || Stream.of(site.element(), owner)
                .flatMap(
                    start -> Stream.iterate(start, Objects::nonNull, Element::getEnclosingElement))
                .flatMap(Suppressions::keysOn)
                .anyMatch(key -> key.equals(ALL) || key.equals(ALL + ":" + problem.id())));
  }

  private static Stream<String> keysOn(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(
            mirror ->
                mirror
                    .getAnnotationType()
                    .asElement()
                    .getSimpleName()
                    .contentEquals("SuppressWarnings"))
        .flatMap(mirror -> mirror.getElementValues().values().stream())
        .flatMap(
            value ->
                value.getValue() instanceof List<?> list
                    ? list.stream().map(AnnotationValue.class::cast)
                    : Stream.of(value))
        .map(value -> String.valueOf(value.getValue()));
  }
}
