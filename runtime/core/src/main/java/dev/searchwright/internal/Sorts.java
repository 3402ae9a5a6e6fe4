package dev.searchwright.internal;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.GrowingArray;
import dev.searchwright.internal.json.Options;
import java.util.Collection;
import java.util.List;

/** What requests do with the keys of an order. */
public final class Sorts {
  private Sorts() {}

  /** The members of inner or top hits, with more keys in their {@code sort}. */
  public static Options attach(Options request, Collection<? extends SortSpec> keys) {
    Options changed = request;
    for (SortSpec key : Checks.present(keys, "The sort keys")) {
      changed =
          GrowingArray.append(changed, "sort", Fragment.of(Checks.present(key, "A sort key")));
    }
    return changed;
  }

  /**
   * Whether the search must count all its hits. Once OpenSearch has stopped counting, it skips the
   * documents whose indexed values cannot reach the page, even where the key is not one of those.
   */
  public static boolean needEveryHit(List<? extends SortSpec> keys) {
    return !keys.isEmpty() && keys.get(0).isComputed();
  }
}
