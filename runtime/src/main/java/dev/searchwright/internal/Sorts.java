package dev.searchwright.internal;

import java.util.List;

/** What a search has to know about its order. */
public final class Sorts {
  private Sorts() {}

  /**
   * Whether the search must count all its hits. Once OpenSearch has stopped counting, it skips the
   * documents whose indexed values cannot reach the page, even where the key is not one of those.
   */
  public static boolean needEveryHit(List<? extends SortSpec> keys) {
    return !keys.isEmpty() && keys.get(0).isComputed();
  }
}
