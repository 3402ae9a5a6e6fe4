package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class whose properties are written where an interface or abstract class is declared:
 * the one in {@code @JsonSerialize(as)}, or the one that values are read as.
 */
public final class Implementations {
  /** A class whose properties are written, and the type that it stands for, which may be itself. */
  public record Variant(DeclaredType written, TypeElement declared) {}

  private final Reading reading;

  /** Whether the class that values are read as counts. */
  private boolean followsReading = true;

  /** The last annotation that named such a class. */
  private @Nullable Annotated followed;

  public Implementations(Reading reading) {
    this.reading = reading;
  }

  /**
   * Reads a document. If it has errors only because of the classes that values are read as, it is
   * read by its declared types, with a warning.
   */
  public <T> T orDeclared(Supplier<T> read) {
    Report report = reading.report();
    int start = report.size();
    T implemented = read.get();
    Annotated cause = followed;
    Optional<String> error = report.firstErrorSince(start);
    if (cause == null || error.isEmpty()) {
      return implemented;
    }
    Runnable restore = report.withdrawSince(start);
    followsReading = false;
    T declared = read.get();
    if (report.firstErrorSince(start).isPresent()) {
      report.withdrawSince(start);
      restore.run();
      return implemented;
    }
    reading.report(
        Problem.ANNOTATION_IGNORED,
        cause.site(),
        cause.simpleName(),
        cause.site(),
        "the document cannot be mapped with the classes that it is read as, so only the declared types' properties are. Fix this first: "
            + error.get());
    return declared;
  }

  /**
   * All the classes that a type's values are written as.
   *
   * @param holder the annotations of the property that holds them
   */
  public List<Variant> variants(Subtypes subtypes, List<Annotated> holder) {
    DeclaredType type = subtypes.classes().get(0);
    DeclaredType written = own(of(type, holder));
    List<Variant> variants =
        new ArrayList<>(List.of(new Variant(written, JavaTypes.element(type))));
    List<DeclaredType> others =
        new ArrayList<>(subtypes.classes().subList(1, subtypes.classes().size()));
    if (!written.asElement().equals(type.asElement())) {
      Subtypes.of(reading, written).classes().stream().skip(1).forEach(others::add);
    }
    others.forEach(other -> variants.add(new Variant(own(other), JavaTypes.element(other))));
    return variants;
  }

  private DeclaredType own(DeclaredType type) {
    return of(type, reading.types().classAnnotations(type));
  }

  /**
   * The class that annotations, of a property or of the type itself, name for it; else the type.
   */
  private DeclaredType of(DeclaredType type, List<Annotated> annotations) {
    Optional<DeclaredType> written = named(type, annotations, "JsonSerialize");
    if (written.isPresent() || !followsReading) {
      return written.orElse(type);
    }
    Optional<DeclaredType> read =
        named(type, annotations, "JsonDeserialize").or(() -> builtByImmutables(type, annotations));
    if (read.isPresent()) {
      followed = Databind.find(annotations, "JsonDeserialize").orElseThrow();
    }
    return read.orElse(type);
  }

  private Optional<DeclaredType> named(
      DeclaredType type, List<Annotated> annotations, String annotation) {
    return Stream.of("contentAs", "as")
        .flatMap(member -> Databind.type(annotations, annotation, member).stream())
        .flatMap(
            named -> Subtypes.specialize(reading.types(), JavaTypes.element(named), type).stream())
        .findFirst();
  }

  /** Immutables puts its builder in the class that it builds, which alone has all the names. */
  private Optional<DeclaredType> builtByImmutables(DeclaredType type, List<Annotated> annotations) {
    return Databind.type(annotations, "JsonDeserialize", "builder").stream()
        .flatMap(builder -> reading.types().hierarchy(builder).stream())
        .map(builder -> JavaTypes.element(builder).getEnclosingElement())
        .filter(Implementations::isGenerated)
        .flatMap(outer -> Subtypes.specialize(reading.types(), (TypeElement) outer, type).stream())
        .findFirst();
  }

  /** Whether Immutables or AutoValue implements the abstract accessors of this type. */
  static boolean isTemplate(@Nullable Element type) {
    return Annotated.isOn(type, "org.immutables.value.Value.Immutable")
        || Annotated.isOn(type, "com.google.auto.value.AutoValue");
  }

  /** Whether Immutables wrote the class. Users' annotations in it are copies. */
  static boolean isGenerated(@Nullable Element type) {
    return Annotated.isOn(type, "org.immutables.value.Generated");
  }
}
