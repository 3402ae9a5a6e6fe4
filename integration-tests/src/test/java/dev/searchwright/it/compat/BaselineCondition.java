package dev.searchwright.it.compat;

import dev.searchwright.it.host.TestProperties;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Applies {@link NeedsBaseline}. */
final class BaselineCondition implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (TestProperties.optional(Jars.PROPERTY).isPresent()) {
      return ConditionEvaluationResult.enabled("the baseline release is given");
    }
    String reason =
        "needs the baseline release: run .ci/run, or add -Dbaseline=\"$(.ci/baseline)\"";
    // Maven counts the skipped tests, but does not show why.
    System.err.println("[WARNING] " + context.getDisplayName() + " is skipped. It " + reason);
    return ConditionEvaluationResult.disabled(reason);
  }
}
