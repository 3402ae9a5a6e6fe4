package dev.searchwright.suggest;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;

/**
 * A category or place that completions are offered for.
 *
 * @param <C> the generated class of the completion field
 */
@SuppressWarnings("UnusedTypeParameter") // It only guides the compiler.
public abstract class ContextFilter<C> extends DslValue {
  final String context;
  final Options options;

  ContextFilter(String context, Options options) {
    this.context = context;
    this.options = options;
  }

  final Options boosted(int factor) {
    return options.with("boost", Checks.atLeast(1, factor, context + ": boost"));
  }

  @Override
  protected final String qualifier() {
    return context;
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put(options).end();
  }
}
