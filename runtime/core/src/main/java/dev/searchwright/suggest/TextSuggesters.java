package dev.searchwright.suggest;

import dev.searchwright.internal.schema.FieldModel;

/**
 * Suggesters that draw on a text field's words. They look at the whole index, whatever the query.
 *
 * @param <S> the field's scope
 */
public interface TextSuggesters<S> extends TermSuggesters<S, String> {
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
