package dev.searchwright.it.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** One run of an {@link EngineTest}: it applies {@link NotOn} and supplies the {@link Engine}. */
record EngineInvocation(String name, EngineKind kind, boolean available, Supplier<Engine> engine)
    implements TestTemplateInvocationContext, ExecutionCondition, ParameterResolver {

  @Override
  public String getDisplayName(int invocationIndex) {
    return name;
  }

  @Override
  public List<Extension> getAdditionalExtensions() {
    return List.of(this);
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (!available) {
      return ConditionEvaluationResult.disabled(name + " runs only under -Pengines");
    }
    return Stream.iterate(
            Optional.of(context),
            Optional::isPresent,
            each -> each.flatMap(ExtensionContext::getParent))
        .map(each -> each.flatMap(ExtensionContext::getElement))
        .flatMap(
            element -> AnnotationSupport.findRepeatableAnnotations(element, NotOn.class).stream())
        .filter(notOn -> List.of(notOn.value()).contains(kind))
        .findFirst()
        .map(notOn -> ConditionEvaluationResult.disabled("not on " + kind + ": " + notOn.because()))
        .orElseGet(() -> ConditionEvaluationResult.enabled("runs on " + kind));
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Engine.class;
  }

  @Override
  public Engine resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Engine used = engine.get();
    ExtensionContext testClass = context;
    while (testClass.getParent().flatMap(ExtensionContext::getTestClass).isPresent()) {
      testClass = testClass.getParent().orElseThrow();
    }
    testClass
        .getStore(ExtensionContext.Namespace.create(EngineInvocation.class))
        .computeIfAbsent(used, key -> (AutoCloseable) used::deleteUsedIndexes);
    return used;
  }
}
