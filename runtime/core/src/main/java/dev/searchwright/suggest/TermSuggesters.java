package dev.searchwright.suggest;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.query.Field;

/**
 * The suggester that corrects single words, or whole keywords. It looks at the whole index,
 * whatever the query.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface TermSuggesters<S, V> extends Field<S, V> {
  /** Corrections for each word of the search's shared text; on a keyword, for all of it. */
  default TermSuggester<S> suggestTerms() {
    return new TermSuggester<>(termRequest());
  }

  /** Corrections for each word of a text; on a keyword, for all of it. */
  default TermSuggester<S> suggestTerms(String text) {
    return new TermSuggester<>(termRequest().withInput("text", text));
  }

  private Suggester.Request termRequest() {
    FieldModel<V> field = FieldModel.of(this);
    FieldRules.requireMapped(field, "suggestTerms");
    FieldRules.requireIndexed(field, "suggestTerms");
    return Suggester.Request.of("term", field);
  }
}
