package dev.searchwright.suggest;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;

/**
 * The suggesters of a completion field without contexts.
 *
 * @param <D> the document class
 * @param <V> the Java type of one of its values
 */
public interface Completions<D, V> extends Field<D, V> {
  /** The inputs that start with the search's shared text. */
  default CompletionSuggester<D> complete() {
    return new CompletionSuggester<>(request());
  }

  /** The inputs that start with a text, in which no character is special. */
  default CompletionSuggester<D> complete(String prefix) {
    return new CompletionSuggester<>(request().withInput("prefix", prefix));
  }

  /** The inputs whose start, as analysed, matches a Lucene regular expression. */
  default CompletionSuggester<D> completeRegexp(String pattern) {
    return new CompletionSuggester<>(request().withInput("regex", pattern));
  }

  private Suggester.Request request() {
    return Suggester.Request.of("completion", FieldModel.of(this));
  }
}
