package dev.searchwright.it.engine;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Expands an {@link EngineTest} or a {@link VectorTest} into one invocation for each enabled
 * engine.
 */
final class EngineTestProvider implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), EngineTest.class)
        || AnnotationSupport.isAnnotated(context.getTestMethod(), VectorTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    SharedEngines engines = SharedEngines.INSTANCE;
    if (AnnotationSupport.isAnnotated(context.getTestMethod(), EngineTest.class)) {
      return engines.enabled().stream()
          .map(kind -> new EngineInvocation(kind.name(), kind, true, () -> engines.get(kind)));
    }
    EngineKind elastic = EngineKind.ELASTICSEARCH;
    return Stream.concat(
        Stream.of(
            new EngineInvocation(
                elastic.name(),
                elastic,
                engines.enabled().contains(elastic),
                () -> engines.get(elastic))),
        Stream.of(Distribution.KNN_2, Distribution.KNN_3)
            .map(
                knn ->
                    new EngineInvocation(
                        knn.name(), knn.kind(), engines.has(knn), () -> engines.get(knn))));
  }
}
