package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;

/** Sort keys that come from a nested path. */
public final class NestedSorts {

  private NestedSorts() {}

  static void requireNoMedian(SearchNode search) {
    for (SortNode key : Trees.find(search, SortNode.class, SectionType.SORT)) {
      Checks.that(
          !key.options().has("nested") || !"median".equals(key.options().text("mode")),
          key.name() + ":",
          "the engines cannot sort by the MEDIAN of nested elements. Use AVG, or store the median in the document");
    }
  }
}
