package dev.searchwright.internal.reply;

import dev.searchwright.SearchException;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The contexts of a completion that has no document, with the reason. An option is a record whose
 * components are fixed, so the reason has to travel inside one of them.
 */
public final class UnreadContexts extends AbstractMap<String, List<String>> {
  private final Map<String, List<String>> contexts;
  private final SearchException reason;

  public UnreadContexts(Map<String, List<String>> contexts, SearchException reason) {
    this.contexts = contexts;
    this.reason = reason;
  }

  public SearchException failure() {
    return new SearchException(String.valueOf(reason.getMessage()), reason.getCause());
  }

  @Override
  public Set<Entry<String, List<String>>> entrySet() {
    return contexts.entrySet();
  }
}
