package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.read.jackson.AnnotationChecks;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The annotations on a property that choose its mapping type. */
final class TypeAnnotations {
  /** What each can be put on. */
  private static final Map<String, String> FITS =
      Map.ofEntries(
          Map.entry("Text", "a String"),
          Map.entry("SearchAsYouType", "a String"),
          Map.entry("MatchOnlyText", "a String"),
          Map.entry("Wildcard", "a String"),
          Map.entry("SoftwareVersion", "a String"),
          Map.entry("TokenCount", "a String"),
          Map.entry("Completion", "a String or CompletionInput"),
          Map.entry("Ip", "a String or InetAddress"),
          Map.entry("Keyword", "a String, enum, UUID or whole number"),
          Map.entry("ConstantKeyword", "a String, enum or UUID"),
          Map.entry("Numeric", "a number, or an enum whose @JsonValue is one"),
          Map.entry("DateTime", "a date, String or long"),
          Map.entry("DenseVector", "a float[] or List<Float>"),
          Map.entry("SparseVector", "one Map from String to a number"),
          Map.entry("RankFeatures", "one Map from String to a number"),
          Map.entry("RankFeature", "one number"),
          Map.entry("Percolator", "one Query of a @Document class, such as Query<Product>"),
          Map.entry("Nested", "a class with properties or a Map, or a list of them"),
          Map.entry("Open", "a Map"));

  private final Reading reading;
  private final Property property;
  private final List<Annotated> annotations;

  TypeAnnotations(Reading reading, Property property) {
    this.reading = reading;
    this.property = property;
    this.annotations =
        property.annotations().stream()
            .filter(Annotated::isOurs)
            .map(Annotated::simpleName)
            .filter(FITS::containsKey)
            .distinct()
            .sorted()
            .flatMap(name -> property.ours(name).stream())
            .toList();
  }

  void reportConflicts() {
    AnnotationChecks.reportConflicts(reading, property, annotations);
  }

  Optional<Annotated> first() {
    return annotations.stream().findFirst();
  }

  /** Reports the annotation, if there is one, as not fitting the property. */
  void reject() {
    first()
        .ifPresent(
            annotation -> misfit(annotation, FITS.getOrDefault(annotation.simpleName(), "")));
  }

  void misfit(Annotated annotation, String fits) {
    reading.report(
        Problem.WRONG_TYPE,
        annotation.site(),
        annotation.simpleName(),
        property.site(),
        property.type().getKind().isPrimitive()
            ? TypeName.get(property.type()).withoutAnnotations()
            : reading.nameOf(property.type(), property.site()),
        fits);
  }
}
