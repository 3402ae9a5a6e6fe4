package dev.searchwright.internal.tree;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.base.Checks;

/** A suggester, which needs a text of its own or the request's. */
public abstract class SuggesterKey<R> extends ResultKey<R> {
  protected SuggesterKey() {}

  protected abstract boolean hasText();

  final void requireText() {
    Checks.that(
        hasText(), derivedName(), "has no text: give it one, or call suggest(text, suggesters…)");
  }
}
