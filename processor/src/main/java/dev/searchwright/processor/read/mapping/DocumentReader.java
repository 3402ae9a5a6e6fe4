package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.GeneratedName;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.MissingTypeException;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Option;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads a {@code @Document} class, or a {@code @Pivot} record as a document, into its model. */
public final class DocumentReader {
  private final JavaTypes types;
  private final Map<String, String> options;
  private final Report report;

  public DocumentReader(ProcessingEnvironment environment, Report report) {
    this.types = new JavaTypes(environment.getElementUtils(), environment.getTypeUtils());
    this.options = environment.getOptions();
    this.report = report;
  }

  /**
   * The model; null if a reported problem leaves nothing to validate.
   *
   * @throws MissingTypeException if the class needs a type that is not there yet
   */
  public @Nullable DocumentModel read(TypeElement type) {
    Annotated document = annotation(type).orElseThrow();
    boolean isPivot = document.simpleName().equals("Pivot");
    ClassName className = ClassName.get(type);
    Reading reading =
        new Reading(
            types,
            report,
            className.packageName(),
            NamingStrategy.valueOf(Option.NAMING.read(options, report, type)),
            !isPivot && document.flag("autoMapped"));
    Optional<String> complaint = complaint(reading, type, true);
    if (complaint.isPresent()) {
      report.add(Problem.BAD_DOCUMENT, Site.of(type), type.getSimpleName(), complaint.get());
      return null;
    }
    GeneratedName name = GeneratedName.of(reading, document, className);
    try {
      Optional<RootReader> root =
          isPivot ? Optional.empty() : Optional.of(new RootReader(reading, document));
      Optional<String> dynamic = root.flatMap(RootReader::dynamic);
      List<Field> fields =
          new ObjectReader(reading).document(type, dynamic, List.of(name.constant()));
      return linked(
          new DocumentModel(
              className,
              name.prefix(),
              name.constant(),
              isPublic(type),
              hasBuilders(type, options, report),
              document.text("index"),
              document.site("index"),
              dynamic.orElse(ObjectReader.hasOthers(fields) ? "true" : "strict"),
              document.text("settings"),
              root.map(RootReader::parameters).orElse(List.of()),
              root.map(RootReader::templates).orElse(List.of()),
              fields,
              null));
    } catch (Trail.TooLarge e) {
      report.add(Problem.TOO_LARGE, Site.of(type), type.getSimpleName(), e.getMessage());
      return null;
    }
  }

  /** What the class itself says comes before the option. */
  public static boolean hasBuilders(TypeElement type, Map<String, String> options, Report report) {
    boolean byDefault = Boolean.parseBoolean(Option.BUILDERS.read(options, report, type));
    return annotation(type)
        .filter(document -> document.has("builders"))
        .map(document -> document.flag("builders"))
        .orElse(byDefault);
  }

  /** Settles the shapes that depend on other fields. */
  public static DocumentModel linked(DocumentModel document) {
    Set<String> copies =
        document.paths().stream()
            .flatMap(path -> path.field().shape().references().stream())
            .map(Shape.Reference::javaPath)
            .collect(Collectors.toSet());
    DocumentModel settled =
        document.rewritten(
            path ->
                path.field().kind() == Kind.MATCH_ONLY_TEXT && hidesPhrases(path, copies)
                    ? path.field().withShape(path.field().shape().withKind(Kind.WORDS))
                    : path.field());
    return settled.rewritten(path -> AliasReader.resolve(path.field(), settled));
  }

  /**
   * OpenSearch looks for a phrase in the stored text, and misses it in a nested element or a copy.
   */
  private static boolean hidesPhrases(FieldPath text, Set<String> copies) {
    FieldPath parent = text.parent();
    return text.scope() != null
        || copies.contains((parent != null && text.isSubField() ? parent : text).javaPath());
  }

  public static boolean isDocument(TypeElement type) {
    return annotation(type).isPresent();
  }

  private static Optional<Annotated> annotation(TypeElement type) {
    return Annotated.ours(type, "Document").or(() -> Annotated.ours(type, "Pivot"));
  }

  /** Why a class cannot be a document, with the fix. */
  public static Optional<String> complaint(Reading reading, TypeElement type, boolean byJackson) {
    JavaTypes types = reading.types();
    if (types.elements().getTypeElement("dev.searchwright.field.DocumentType") == null) {
      return Optional.of(
          "the runtime is missing. Add the dependency dev.searchwright:searchwright-runtime, and in a module, requires dev.searchwright");
    }
    if (type.getKind() == ElementKind.ENUM
        || type.getKind() == ElementKind.ANNOTATION_TYPE
        || (byJackson
            && Scalar.jsonValue(reading.types(), (DeclaredType) type.asType()).isPresent())) {
      return Optional.of(
          "it is not stored as a JSON object. Put it in a record, and annotate that");
    }
    if (!type.getTypeParameters().isEmpty()) {
      return Optional.of("it has type parameters. Annotate a subclass that fills them in");
    }
    if (!types.isVisible(type, reading.packageName())) {
      return Optional.of("it is private. Make it package-private or public");
    }
    boolean isInner =
        type.getKind() == ElementKind.CLASS
            && type.getNestingKind().isNested()
            && !type.getModifiers().contains(Modifier.STATIC);
    return isInner && byJackson
        ? Optional.of("Jackson cannot create it without an outer instance. Make it static")
        : Optional.empty();
  }

  public static boolean isPublic(@Nullable Element type) {
    return type == null
        || type.getKind() == ElementKind.PACKAGE
        || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(type.getEnclosingElement()));
  }
}
