package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Counts;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;

/** The faults in what a hit says of its search's named conditions and inner hits. */
enum ReportWorkaround implements Workaround {
  /**
   * Top hits fetch the query's inner hits too, and fail on them under a nested path. With no hits,
   * none are read.
   */
  NO_INNER_HITS_WITHOUT_HITS(SectionType.INNER_HITS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Counts.of(search.options(), "size", 1) == 0 && search.has(AggregationType.TOP_HITS)
          ? Trees.rewrite(
              search,
              NestedNode.class,
              nested -> nested.with(nested.options().without("inner_hits")),
              QueryType.NESTED)
          : search;
    }
  },

  /** See {@link ReportCarriers}. */
  ONE_CLAUSE_FOR_EACH_REPORT(Trait.NAME, SectionType.INNER_HITS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Workarounds.hasRoom(search, ReportCarriers.LEVELS)
          ? ReportCarriers.added(search)
          : search;
    }
  },

  /**
   * Inner hits in the order of their scores have a total of 0 if {@code from} is past the last. So
   * they are fetched from the first on, under another name, and skipped as they are read.
   */
  INNER_HITS_FROM_THE_START(SectionType.INNER_HITS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, NestedNode.class, this::fromTheStart, QueryType.NESTED);
    }

    private NestedNode fromTheStart(NestedNode nested) {
      SectionNode hits = nested.innerHits();
      Options members = hits == null ? Options.NONE : hits.members();
      long from = Counts.of(members, "from", 0);
      long size = Counts.of(members, "size", 3);
      boolean byScore =
          JsonArray.in(members, "sort").elements().stream()
              .allMatch(key -> key instanceof SortNode typed && typed.by() == SortNode.By.SCORE);
      if (hits == null || from == 0 || size == 0 || !byScore) {
        return nested;
      }
      Options whole =
          members
              .without("from")
              .with("size", from + size)
              .with("name", HitReports.fromTheStart(String.valueOf(members.text("name"))));
      return nested.with(nested.options().with("inner_hits", hits.with(whole)));
    }
  };

  private final long bits;

  ReportWorkaround(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  @Override
  public long bits() {
    return bits;
  }
}
