package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import java.util.Collection;
import java.util.Collections;

/**
 * The suggesters of a completion field with contexts. Each needs one, as the engines do.
 *
 * @param <D> the document class
 * @param <C> the field's generated class, which has a method for each context
 * @param <V> the Java type of one of its values
 */
public interface ContextCompletions<D, C, V> extends Field<D, V> {
  /** The inputs in a context that start with the search's shared text. */
  default CompletionSuggester<D> complete(ContextFilter<C> context) {
    return new CompletionSuggester<>(request(Collections.singletonList(context)));
  }

  /** The inputs in a context that start with a text, in which no character is special. */
  default CompletionSuggester<D> complete(String prefix, ContextFilter<C> context) {
    return complete(prefix, Collections.singletonList(context));
  }

  /** The inputs in any of the contexts that start with a text. There must be at least one. */
  default CompletionSuggester<D> complete(
      String prefix, Collection<? extends ContextFilter<C>> contexts) {
    return new CompletionSuggester<>(request(contexts).withInput("prefix", prefix));
  }

  /** The inputs in a context whose start, as analysed, matches a Lucene regular expression. */
  default CompletionSuggester<D> completeRegexp(String pattern, ContextFilter<C> context) {
    return completeRegexp(pattern, Collections.singletonList(context));
  }

  /**
   * The inputs in any of the contexts that match a regular expression. There must be at least one.
   */
  default CompletionSuggester<D> completeRegexp(
      String pattern, Collection<? extends ContextFilter<C>> contexts) {
    return new CompletionSuggester<>(request(contexts).withInput("regex", pattern));
  }

  private Suggester.Request request(Collection<? extends ContextFilter<C>> contexts) {
    Checks.atLeast(1, Checks.present(contexts, path()).size(), path() + ": the number of contexts");
    Options byName = Options.NONE;
    for (ContextFilter<C> filter : contexts) {
      String name = Checks.present(filter, path() + ": a context").context;
      byName = byName.append(name, Fragment.of(filter));
    }
    return Suggester.Request.of("completion", FieldModel.of(this))
        .with(Options.NONE.with("contexts", Fragment.of(byName)));
  }
}
