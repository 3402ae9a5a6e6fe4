package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import java.util.List;

/** Sort keys that come from a nested path. */
public final class NestedSorts {
  private static final long WITH_OWN_ORDER =
      NodeType.bits(SectionType.INNER_HITS, SectionType.COLLAPSE, AggregationType.TOP_HITS);

  private NestedSorts() {}

  /** Whether a request may have one, which spares most requests a walk. */
  public static boolean mayBeIn(SearchNode search) {
    List<SortNode> keys = search.sorts();
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).options().has("nested")) {
        return true;
      }
    }
    return (search.types & WITH_OWN_ORDER) != 0;
  }

  static void requireNoMedian(SearchNode search) {
    for (SortNode key :
        mayBeIn(search)
            ? Trees.find(search, SortNode.class, SectionType.SORT)
            : List.<SortNode>of()) {
      Checks.that(
          !key.options().has("nested") || !"median".equals(key.options().text("mode")),
          key.name() + ":",
          "the engines cannot sort by the MEDIAN of nested elements. Use AVG, or store the median in the document");
    }
  }
}
