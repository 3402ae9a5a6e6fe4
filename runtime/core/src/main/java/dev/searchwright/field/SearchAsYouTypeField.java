package dev.searchwright.field;

import dev.searchwright.query.SearchAsYouTypeQueries;

/**
 * A {@code search_as_you_type} field: text that is also indexed for prefixes of phrases.
 *
 * @param <S> its scope
 */
public class SearchAsYouTypeField<S> extends TextField<S> implements SearchAsYouTypeQueries<S> {
  /** For generated code. */
  public SearchAsYouTypeField(Declaration declaration) {
    super(declaration);
  }
}
