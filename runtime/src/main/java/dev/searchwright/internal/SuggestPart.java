package dev.searchwright.internal;

/** A suggester, which needs a text of its own or the request's. */
public abstract class SuggestPart<R> extends Part<R> {
  protected SuggestPart() {}

  protected abstract boolean hasText();
}
