package dev.searchwright.processor;

import com.google.auto.service.AutoService;
import dev.searchwright.processor.diagnostic.Suppressions;
import dev.searchwright.processor.read.jackson.Lombok;
import dev.searchwright.processor.read.source.Option;
import dev.searchwright.processor.read.spring.SpringData;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Hands each annotated class to the pipeline, in the first round in which its types exist. */
@AutoService(Processor.class)
public final class SearchwrightProcessor extends AbstractProcessor {
  /** By name, as elements do not outlive their round. */
  private final Set<String> deferred = new LinkedHashSet<>();

  private final Set<String> sources = new HashSet<>();

  /** For the compiler. */
  public SearchwrightProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // An entity may inherit its annotation from a class in another jar.
    return Set.of(
        isInitialized() && new SpringData(processingEnv).isOn()
            ? "*"
            : "dev.searchwright.annotation.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Stream.concat(
            Stream.of(Option.values()).map(Option::key), Stream.of(Suppressions.OPTION))
        .collect(Collectors.toSet());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements())
        .forEach(root -> sources.add(root.getQualifiedName().toString()));
    Set<TypeElement> owners = new LinkedHashSet<>();
    deferred.stream()
        .map(processingEnv.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .forEach(owners::add);
    deferred.clear();
    for (TypeElement annotation : annotations) {
      if (Pipeline.starts(annotation)) {
        for (Element element : round.getElementsAnnotatedWith(annotation)) {
          if ((element instanceof TypeElement ? element : element.getEnclosingElement())
              instanceof TypeElement owner) {
            owners.add(owner);
          }
        }
      }
    }
    SpringData spring = new SpringData(processingEnv);
    if (spring.isOn()) {
      spring.find(round.getRootElements()).forEach(owners::add);
    }
    Pipeline pipeline = new Pipeline(processingEnv, sources);
    boolean waits = Lombok.isWorthWaitingFor(round.getRootElements());
    for (TypeElement owner : owners) {
      if (waits || !pipeline.run(owner, round.processingOver())) {
        deferred.add(owner.getQualifiedName().toString());
      }
    }
    return false;
  }
}
