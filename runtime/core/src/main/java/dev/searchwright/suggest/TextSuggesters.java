package dev.searchwright.suggest;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;

/**
 * Suggesters that draw on a text field's words. They look at the whole index, whatever the query.
 *
 * @param <S> the field's scope
 */
public interface TextSuggesters<S> extends Field<S, String> {
  /** Corrections for each word of the search's shared text. */
  default TermSuggester<S> suggestTerms() {
    return new TermSuggester<>(request("term"));
  }

  /** Corrections for each word of a text. */
  default TermSuggester<S> suggestTerms(String text) {
    return new TermSuggester<>(request("term").withInput("text", text));
  }

  /** Corrections for the search's shared text as a whole. */
  default PhraseSuggester<S> suggestPhrases() {
    return PhraseSuggester.of(request("phrase"));
  }

  /** Corrections for a text as a whole. */
  default PhraseSuggester<S> suggestPhrases(String text) {
    return PhraseSuggester.of(request("phrase").withInput("text", text));
  }

  private Suggester.Request request(String type) {
    return Suggester.Request.of(type, FieldModel.of(this));
  }
}
