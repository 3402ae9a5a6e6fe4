package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;

/**
 * A category that completions are offered for.
 *
 * @param <C> the generated class of the completion field
 */
public final class CategoryFilter<C> extends ContextFilter<C> {
  private CategoryFilter(String context, Options options) {
    super(context, options);
  }

  /** For generated code, which has a method for each context. */
  public static <C> CategoryFilter<C> of(String context, String category) {
    return new CategoryFilter<>(
        context, Options.NONE.with("context", Checks.present(category, context)));
  }

  /** For generated code: a category that is read from a field. */
  public static <C, V> CategoryFilter<C> of(String context, Field<?, V> source, V category) {
    FieldModel<V> field = FieldModel.of(source);
    return of(context, field.encode(category, field.codec()::text));
  }

  /** Multiplies the weight of the completions in this category. */
  public CategoryFilter<C> boost(int factor) {
    return new CategoryFilter<>(context, boosted(factor));
  }

  /** Takes every category that starts with this one. */
  public CategoryFilter<C> prefix() {
    return new CategoryFilter<>(context, options.with("prefix", true));
  }
}
