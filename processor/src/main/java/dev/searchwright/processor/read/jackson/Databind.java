package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.DeclaredType;

/** The annotations that Jackson 2 and Jackson 3 each have in a package of their own. */
final class Databind {
  private static final String THREE = "tools.jackson.databind.annotation.";

  /** The members of Jackson 3's annotations that the runtime follows. None of them names code. */
  private static final Map<String, Set<String>> FOLLOWED =
      Map.of(
          "JsonNaming", Set.of("value"),
          "JsonPOJOBuilder", Set.of("buildMethodName", "withPrefix"),
          "JsonSerialize", Set.of("as", "contentAs", "keyAs", "typing"),
          "JsonDeserialize", Set.of("as", "contentAs", "keyAs", "builder"));

  private Databind() {}

  /** Jackson 2's annotation of this name, or else Jackson 3's. */
  static Optional<Annotated> find(List<Annotated> annotations, String simpleName) {
    return Annotated.find(annotations, Annotated.DATABIND + simpleName)
        .or(() -> Annotated.find(annotations, THREE + simpleName));
  }

  /** The class that a member of the annotation names, if the source gives one. */
  static Optional<DeclaredType> type(
      List<Annotated> annotations, String simpleName, String member) {
    return find(annotations, simpleName)
        .filter(annotation -> annotation.has(member))
        .map(annotation -> annotation.type(member))
        .filter(type -> !JavaTypes.name(type).equals("java.lang.Void"));
  }

  /** Whether code of the user's reads the value, in a way that cannot be known. */
  static boolean hasDeserializer(List<Annotated> annotations) {
    return Annotated.find(annotations, Annotated.DATABIND + "JsonDeserialize").stream()
        .flatMap(annotation -> annotation.members().stream())
        .anyMatch(member -> member.matches("using|contentUsing|converter|contentConverter"));
  }

  /** Whether it is Jackson 3's, and Jackson 2's is not there to take its place. */
  static boolean isOnlyJackson3(Annotated annotation, List<Annotated> beside) {
    return annotation.name().startsWith(THREE)
        && Annotated.find(beside, Annotated.DATABIND + annotation.simpleName()).isEmpty();
  }

  static boolean isFollowed(Annotated jackson3) {
    Set<String> members = FOLLOWED.get(jackson3.simpleName());
    return members != null && members.containsAll(jackson3.members());
  }

  /** Warns of each of Jackson 3's annotations here that is not followed. */
  static void reportIgnored(
      Reading reading, List<Annotated> annotations, Predicate<Annotated> concerns) {
    for (Annotated annotation : annotations) {
      if (isOnlyJackson3(annotation, annotations)
          && !isFollowed(annotation)
          && concerns.test(annotation)) {
        reading.report(
            Problem.ANNOTATION_IGNORED,
            annotation.site(),
            annotation.simpleName(),
            annotation.site(),
            "it is Jackson 3's, and documents are bound by Jackson 2. Add the one from com.fasterxml.jackson.databind.annotation beside it, or use a @Codec");
      }
    }
  }
}
