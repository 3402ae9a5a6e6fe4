package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;

/** What only a finished request shows, checked just before it is written. */
public enum RequestRule {
  /**
   * A page that was cut short on each shard is not the start of the order, so the next would skip
   * hits.
   */
  WHOLE_PAGES(SectionType.SORT) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      Checks.that(
          !search.isPaged() || search.options().isZero("terminate_after"),
          "A search cannot combine",
          "after() with terminateAfter(), as later pages would skip hits");
    }
  };

  private static final RequestRule[] ALL = values();

  private final long bits;

  /** A rule sees only the requests that may hold one of these types; with none given, all. */
  RequestRule(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  abstract void check(SearchNode search, DialectSource engine);

  public static void checkAll(SearchNode search, DialectSource engine) {
    for (RequestRule rule : ALL) {
      if ((search.types & rule.bits) != 0) {
        rule.check(search, engine);
      }
    }
  }
}
