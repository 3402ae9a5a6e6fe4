package dev.searchwright.internal;

/** A suggester, which needs a text of its own or the request's. */
public abstract class SuggesterKey<R> extends ResultKey<R> {
  protected SuggesterKey() {}

  protected abstract boolean hasText();
}
