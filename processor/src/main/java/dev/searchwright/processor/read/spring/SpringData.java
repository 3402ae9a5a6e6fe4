package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Option;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Tells Spring Data's entities from other documents, and reads them. */
public final class SpringData {
  private static final String CONVERTER = "org.springframework.data.convert.WritingConverter";

  private final ProcessingEnvironment environment;
  private final JavaTypes types;
  private @Nullable Boolean hasSpring;

  public SpringData(ProcessingEnvironment environment) {
    this.environment = environment;
    this.types = new JavaTypes(environment.getElementUtils(), environment.getTypeUtils());
  }

  /** Whether the compiler was asked to follow Spring's annotations. */
  public boolean isOn() {
    return "true".equals(environment.getOptions().get(Option.SPRING_DATA.key()));
  }

  /** The entities and converters among some classes and those inside them. */
  public Stream<TypeElement> find(Collection<? extends Element> elements) {
    return ElementFilter.typesIn(elements).stream()
        .flatMap(
            type ->
                Stream.concat(
                    Stream.of(type).filter(own -> isEntity(own) || isConverter(own)),
                    find(type.getEnclosedElements())));
  }

  /** Whether a class has or inherits Spring's {@code @Document}, and that is to be followed. */
  public boolean isEntity(TypeElement type) {
    return isOn() && type.getKind() != ElementKind.ANNOTATION_TYPE && hasDocument(type);
  }

  /** It takes no missing supertype for an error, as most classes are no concern of ours. */
  private static boolean hasDocument(TypeElement type) {
    return Marks.on(List.of(type)).search("Document").isPresent()
        || Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .filter(parent -> parent.getKind() == TypeKind.DECLARED)
            .anyMatch(parent -> hasDocument(JavaTypes.element(parent)));
  }

  private boolean isConverter(TypeElement type) {
    return isOn() && Annotated.find(Annotated.on(List.of(type)), CONVERTER).isPresent();
  }

  /** Warns of a converter that is registered with Spring, unless a codec stands in for it. */
  public void checkConverter(TypeElement type, Report report) {
    if (!isConverter(type)) {
      return;
    }
    Optional<TypeMirror> converted =
        types
            .asSuper(type.asType(), "org.springframework.core.convert.converter.Converter")
            .map(contract -> types.argument(contract, 0))
            .filter(source -> source.getKind() == TypeKind.DECLARED);
    if (converted
        .flatMap(
            source -> Marks.onClass(types, (DeclaredType) source).find(Annotated.OURS + "Codec"))
        .isEmpty()) {
      report.add(
          Problem.SPRING_NOT_FOLLOWED,
          Site.of(type),
          "The converter " + type.getSimpleName(),
          "is not used, so an entity's "
              + converted.map(JavaTypes::name).orElse("value")
              + " is stored as Spring would store it without. Give that type a @Codec that does the same");
    }
  }

  /** The model of an entity; null if a reported problem leaves none. */
  public @Nullable DocumentModel readEntity(TypeElement type, Report report) {
    return new EntityReader(environment, report, type).read();
  }

  /** Warns if a document that is not read as an entity has Spring's annotations. */
  public void checkDocument(TypeElement type, DocumentModel model, Report report) {
    if (hasSpring()) {
      ignored(type, model)
          .ifPresent(
              annotation ->
                  report.add(
                      Problem.SPRING_IGNORED,
                      annotation.site(),
                      annotation.simpleName(),
                      annotation.site()));
    }
  }

  /** Asked once, as the compiler searches every module for a class that is not there. */
  private boolean hasSpring() {
    if (hasSpring == null) {
      hasSpring = types.elements().getTypeElement(Marks.DATA + "Id") != null;
    }
    return hasSpring;
  }

  /** The first of Spring's annotations on a document's classes or their members. */
  private Optional<Annotated> ignored(TypeElement type, DocumentModel model) {
    return Stream.concat(
            Stream.of(type),
            model.paths().stream()
                .filter(path -> path.field().kind().isObject() && !path.field().kind().isMap())
                .map(path -> path.field().shape().value().rawType().toString())
                .distinct()
                .map(types.elements()::getTypeElement)
                .filter(Objects::nonNull))
        .flatMap(each -> types.hierarchy((DeclaredType) each.asType()).stream())
        .map(DeclaredType::asElement)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each),
                    each.getEnclosedElements().stream()
                        .filter(member -> !(member instanceof TypeElement))))
        .flatMap(element -> Marks.on(List.of(element)).all().stream())
        .filter(
            annotation ->
                annotation.name().startsWith(Marks.SEARCH)
                    || annotation.name().startsWith(Marks.DATA))
        .findFirst();
  }
}
